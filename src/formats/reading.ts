// What every reader shares: its options, its result, and the checks on each value that it takes from a file.
import { RequestError } from '../base/errors.ts';
import { numberIn } from '../base/json.ts';
import { MAX_NAME_LENGTH, MAX_WAYPOINTS } from '../base/limits.ts';
import { makeStorable, quote, someOf, truncate } from '../base/text.ts';
import type { Position } from '../geo/position.ts';
import { MAX_FENCE_RADIUS, MAX_HEIGHT, type Plan } from '../plan/model.ts';
import type { Format } from './names.ts';

export interface ReadOptions {
  format?: Format;
  /** Metres above home, for points that have no height. */
  height?: number;
  /** A number from 1, or a name. */
  route?: string;
  encoding?: string;
}

/** Collects warnings, and says each once, with the places where it applies. */
export class Warnings {
  readonly #places = new Map<string, string[]>();

  add(message: string, place?: string): void {
    const places = this.#places.get(message) ?? [];
    if (place) places.push(place);
    this.#places.set(message, places);
  }

  list(): string[] {
    const all = [...this.#places].map(([message, places]) =>
      places.length > 0 ? `${message} (${someOf(places)})` : message,
    );
    return all.length > 50 ? [...all.slice(0, 50), `There are ${all.length - 50} more warnings.`] : all;
  }
}

export interface Reading {
  options: ReadOptions;
  warnings: Warnings;
}

export interface PlanFile {
  plan: Plan;
  /** The name that the file gives its plan. */
  name?: string;
}

/** `place` is where in the file, such as "Line 12". */
export function badFile(place: string, problem: string): RequestError {
  const message = `${place}: ${problem}.`;
  return new RequestError('invalid_file', message, [{ Field: place, Message: message }]);
}

export function readNumber(value: unknown, what: string, place: string): number {
  const number = numberIn(value);
  if (number !== undefined) return number;
  throw badFile(
    place,
    value == null || value === '' ? `${what} is missing` : `${what} ${quote(value)} is not a number`,
  );
}

export function readWhole(value: unknown, what: string, place: string, max: number): number {
  const number = readNumber(value, what, place);
  if (Number.isInteger(number) && number >= 0 && number <= max) return number;
  throw badFile(place, `${what} ${number} is not a whole number from 0 to ${max}`);
}

export function readPosition(lat: unknown, lon: unknown, place: string): Position {
  const [Lat, Lon] = [readNumber(lat, 'latitude', place), readNumber(lon, 'longitude', place)];
  if (Math.abs(Lat) > 90) {
    const hint = Math.abs(Lat) <= 180 && Math.abs(Lon) <= 90 ? '; latitude and longitude may be swapped' : '';
    throw badFile(place, `latitude ${Lat} is outside -90 to 90${hint}`);
  }
  if (Math.abs(Lon) > 180) throw badFile(place, `longitude ${Lon} is outside -180 to 180`);
  return { Lat, Lon };
}

export function readHeight(value: unknown, place: string): number {
  const height = readNumber(value, 'height', place);
  if (Math.abs(height) > MAX_HEIGHT) throw badFile(place, `height ${height} is beyond ${MAX_HEIGHT} m`);
  return height;
}

export function readRadius(value: unknown, place: string): number {
  const radius = readNumber(value, 'radius', place);
  if (radius <= 0 || radius > MAX_FENCE_RADIUS)
    throw badFile(place, `radius ${radius} is not above 0 and within ${MAX_FENCE_RADIUS} m`);
  return radius;
}

export function readCorners(corners: Position[], place: string): Position[] {
  if (corners.length < 3) throw badFile(place, `a polygon needs at least 3 corners, and this has ${corners.length}`);
  requireWithinLimit(corners.length, 'corners in a polygon');
  return corners;
}

export function readName(value: unknown, place: string, warnings: Warnings): string | null {
  const name = typeof value === 'string' || typeof value === 'number' ? makeStorable(String(value).trim()) : '';
  if ([...name.slice(0, 2 * MAX_NAME_LENGTH + 2)].length <= MAX_NAME_LENGTH) return name || null;
  warnings.add(`A name was cut to ${MAX_NAME_LENGTH} characters.`, place);
  return truncate(name, MAX_NAME_LENGTH);
}

export function requireWithinLimit(count: number, what = 'waypoints'): void {
  if (count > MAX_WAYPOINTS) throw badFile('File', `it has more than ${MAX_WAYPOINTS} ${what}, which is the limit`);
}

export interface RouteChoice {
  name: string;
  size: number;
  /** The lowest rank is taken without asking, if only one route has it. */
  rank: number;
}

/** The route that the options name, or the only obvious one. Warns about the others. */
export function chooseRoute<Choice extends RouteChoice>(
  routes: Choice[],
  { options, warnings }: Reading,
): Choice | undefined {
  const describe = (chosen: Choice[]): string =>
    someOf(
      chosen.slice(0, 1000).map((route) => `${routes.indexOf(route) + 1} ${quote(route.name)} (${route.size} points)`),
      20,
    );
  const wanted = options.route;
  const best = routes.reduce((rank, route) => Math.min(rank, route.rank), Number.POSITIVE_INFINITY);
  const matches = routes.filter((route, index) =>
    wanted === undefined
      ? route.rank === best
      : /^\d+$/.test(wanted)
        ? index + 1 === Number(wanted)
        : route.name === wanted,
  );
  if (matches.length > 1 || (wanted !== undefined && matches.length === 0)) {
    const problem = matches.length > 1 ? 'The file has several routes' : `The file has no route ${quote(wanted)}`;
    const message = `${problem}. Choose one by its number with Route (--route): ${describe(routes) || 'there is none'}.`;
    throw new RequestError('route_required', message, [{ Field: 'Route', Message: message }]);
  }
  const others = routes.filter((route) => route !== matches[0]);
  if (others.length > 0) warnings.add(`Left out, and can be imported with Route (--route): ${describe(others)}.`);
  return matches[0];
}
