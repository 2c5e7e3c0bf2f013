import type { Position } from '../geo/position.ts';
import { toVector } from '../geo/vector.ts';
import { destinationOf } from '../plan/build.ts';
import type { Context } from './context.ts';
import { ALL_ALONG, FenceShape, NOWHERE, type Stretch } from './fence-shape.ts';
import type { Leg } from './flight.ts';

interface Breach {
  /** Of the fence, from 1. */
  number: number;
  kind: 'enters' | 'leaves' | 'leavesOne';
}

function overlap(some: Stretch[], others: Stretch[]): Stretch[] {
  if (some === NOWHERE || others === ALL_ALONG) return some;
  if (others === NOWHERE || some === ALL_ALONG) return others;
  return some.flatMap(([a, b]) =>
    others.flatMap(([c, d]): Stretch[] => (Math.min(b, d) > Math.max(a, c) ? [[Math.max(a, c), Math.min(b, d)]] : [])),
  );
}

/** The worst thing that the line from `from` to `to` does to the fences. */
function breachOf(shapes: FenceShape[], from: Position, to: Position): Breach | undefined {
  const [a, b] = [toVector(from), toVector(to)];
  let outsideAll = ALL_ALONG;
  let left = 0;
  for (let at = 0; at < shapes.length; at++) {
    const shape = shapes[at];
    if (!shape?.isUsable) continue;
    const stretches = shape.breaches(a, b);
    if (stretches.length > 0 && !shape.isInclusion) return { number: at + 1, kind: 'enters' };
    if (stretches.length > 0) left ||= at + 1;
    if (shape.isInclusion) outsideAll = overlap(outsideAll, stretches);
  }
  return left > 0 ? { number: left, kind: outsideAll.length > 0 ? 'leaves' : 'leavesOne' } : undefined;
}

function gravity(breach: Breach | undefined): number {
  return breach ? (breach.kind === 'leavesOne' ? 1 : 2) : 0;
}

const LEG_NAMES = { leg: 'The leg to here', return: 'The way home', loiter: 'The circle around here' };

export function checkFences({ plan, steps, home, report }: Context, legs: Leg[]): void {
  const shapes = plan.Fence.map((fence) => new FenceShape(fence));
  if (shapes.length === 0) return;
  for (const [at, { isUsable }] of shapes.entries())
    if (!isUsable) report.unchecked(`Fence ${at + 1} spans too much of the Earth to be checked. Draw a smaller one.`);

  const say = (index: number | undefined, subject: string, { number, kind }: Breach, isLeg: boolean): void => {
    const remedy = isLeg ? 'Add a waypoint to go around, or change the fence.' : 'Move it, or change the fence.';
    if (kind === 'enters')
      report.add(
        'fence_breach',
        index,
        `${subject} ${isLeg ? 'enters' : 'is inside'} exclusion fence ${number}. ${remedy}`,
      );
    else {
      const text = `${subject} ${isLeg ? 'leaves' : 'is outside'} inclusion fence ${number}`;
      if (kind === 'leaves') report.add('fence_breach', index, `${text}. ${remedy}`);
      else
        report.add(
          'fence_breach',
          index,
          `${text}, though inside another. An autopilot that demands all of them will stop the flight: check its setting.`,
          'warning',
        );
    }
  };

  // The ends of a clear leg are clear, which spares most points a look of their own.
  const verdicts = new Map<Position, Breach | undefined>();
  const breaching = legs.flatMap((leg) => {
    const breach = breachOf(shapes, leg.from, leg.to);
    if (!breach) verdicts.set(leg.from, undefined).set(leg.to, undefined);
    return breach ? [{ leg, breach }] : [];
  });
  const checkPoint = (position: Position | null, index: number | undefined, subject: string): void => {
    if (!position || verdicts.has(position)) return;
    const breach = breachOf(shapes, position, position);
    verdicts.set(position, breach);
    if (breach) say(index, subject, breach, false);
  };
  checkPoint(home, undefined, 'Home');
  for (const { waypoint, index } of steps) checkPoint(destinationOf(waypoint), index, 'The waypoint');
  for (const [at, { GeoPoint }] of plan.Rally.entries()) checkPoint(GeoPoint, undefined, `Rally point ${at + 1}`);

  const said = new Set<string>();
  for (const { leg, breach } of breaching) {
    const key = `${leg.index} ${leg.kind} ${gravity(breach)}`;
    if (said.has(key) || gravity(breach) <= Math.max(gravity(verdicts.get(leg.from)), gravity(verdicts.get(leg.to))))
      continue;
    said.add(key);
    say(leg.index, LEG_NAMES[leg.kind], breach, true);
  }
}
