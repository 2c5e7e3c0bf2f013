import { type JsonObject, numberIn, objectIn } from '../../base/json.ts';
import { plainNumber, round } from '../../base/text.ts';
import { geoidHeight } from '../../geo/geoid.ts';
import { samePosition } from '../../geo/position.ts';
import { destinationOf } from '../../plan/build.ts';
import { isLanding } from '../../plan/commands.ts';
import { heightFrom } from '../../plan/heights.ts';
import type { HeightReference } from '../../plan/model.ts';
import { XML_DECLARATION } from '../markup.ts';
import { DJI_AIRCRAFT } from '../names.ts';
import { type FoldedRoute, foldIntoStops, type Stop } from '../stops/fold.ts';
import type { Writing } from '../writing.ts';
import { zipTexts } from '../zip.ts';
import { STOP_AT_POINT } from './behaviour.ts';
import { pointSettings } from './points.ts';
import { POINT_DEFAULTS } from './read.ts';
import { treeXml } from './tree.ts';

const FALLBACK_SPEED = 5;
const TAKEOFF_HEIGHTS = { min: 2, max: 1500 };
const HEIGHT_MODES = {
  Home: ['relativeToStartPoint', 'relativeToStartPoint'],
  Terrain: ['realTimeFollowSurface', 'realTimeFollowSurface'],
  Ellipsoid: ['WGS84', 'EGM96'],
} as const;

/** A DJI route has one reference for all its heights. */
function sharedReference(stops: Stop[]): keyof typeof HEIGHT_MODES {
  const used = new Set<HeightReference>(stops.map(({ waypoint }) => waypoint.HeightReference));
  if (used.has('Home')) return 'Home';
  return used.has('Terrain') ? 'Terrain' : 'Ellipsoid';
}

function aircraftInfo({ options, warnings }: Writing, config: JsonObject): JsonObject {
  if (!options.aircraft && config.droneInfo) return {};
  if (!options.aircraft) warnings.add('No Aircraft (--aircraft) was given, so the file is for a Mavic 3E (M3E).');
  const [droneEnumValue, droneSubEnumValue, payloadEnumValue] = DJI_AIRCRAFT[options.aircraft ?? 'M3E'];
  return {
    droneInfo: { droneEnumValue, droneSubEnumValue },
    payloadInfo: payloadEnumValue && { payloadEnumValue, payloadPositionIndex: 0 },
  };
}

function routeSpeedOf(
  { stops, initialSpeed }: FoldedRoute,
  { plan, options, warnings }: Writing,
  folder: JsonObject,
): number {
  const own = numberIn(folder.autoFlightSpeed);
  if (own) return own;
  const isNeeded = stops.some(({ speed }) => speed === null) || !stops[0]?.speed;
  const usual =
    options.vehicle?.CruiseSpeed || numberIn(objectIn(objectIn(plan.Extras.plan).mission).hoverSpeed) || FALLBACK_SPEED;
  if (isNeeded) warnings.add(`DJI needs a speed for every leg; where the plan sets none, it is ${usual} m/s.`);
  return isNeeded ? usual : (initialSpeed ?? stops[0]?.speed ?? usual);
}

/** A landing elsewhere is a level leg to that place, and then DJI's landing on the spot. */
function endingOf({ stops, ending }: FoldedRoute): JsonObject {
  if (!ending) return {};
  if (!isLanding(ending.waypoint.Command)) return { finishAction: 'goHome' };
  const [position, last] = [destinationOf(ending.waypoint), stops.at(-1)];
  if (position && last && !samePosition(position, last.position)) {
    const waypoint = { ...last.waypoint, Id: ending.waypoint.Id, GeoPoint: position, Extras: {} };
    stops.push({ waypoint, index: ending.index, position, hold: 0, yaw: null, actions: [] });
  }
  return { finishAction: 'autoLand' };
}

function takeoffOf({ takeoff }: FoldedRoute, writing: Writing): JsonObject {
  if (!takeoff) return {};
  const { waypoint, index } = takeoff;
  const height =
    waypoint.Height === null
      ? writing.height(index, waypoint, ['Home'])[0]
      : heightFrom('Home', waypoint, writing.datums);
  if (height !== undefined && height >= TAKEOFF_HEIGHTS.min && height <= TAKEOFF_HEIGHTS.max)
    return { takeOffSecurityHeight: round(height, 3) };
  writing.lose(
    index,
    `DJI climbs first to a height of ${TAKEOFF_HEIGHTS.min} to ${TAKEOFF_HEIGHTS.max} m above home, and this is not known to be one`,
  );
  return {};
}

function missionConfigOf(route: FoldedRoute, writing: Writing, speed: number): JsonObject {
  const own = objectIn(objectIn(writing.plan.Extras.wpml).missionConfig);
  const config = {
    flyToWaylineMode: 'safely',
    finishAction: 'noAction',
    exitOnRCLost: 'executeLostAction',
    executeRCLostAction: 'goBack',
    takeOffSecurityHeight: 20,
    globalTransitionalSpeed: route.initialSpeed ?? speed,
    ...own,
    ...takeoffOf(route, writing),
    ...endingOf(route),
    ...aircraftInfo(writing, own),
  };
  if (!own.exitOnRCLost) {
    writing.warnings.add(
      `The aircraft first climbs to ${config.takeOffSecurityHeight} m, and returns home if it loses the link; check both in DJI's app.`,
    );
  }
  return config;
}

export function writeDji(writing: Writing): Uint8Array {
  const { Home, Extras } = writing.plan;
  const own = objectIn(Extras.wpml);
  const route = foldIntoStops(writing, 'wpml');
  const { stops } = route;
  const speed = routeSpeedOf(route, writing, objectIn(own.folder));
  const config = missionConfigOf(route, writing, speed);
  for (const { target, index } of stops)
    if (target) writing.lose(index, 'the aircraft will face the point of interest, but its camera will not tilt to it');

  const reference = sharedReference(stops);
  const [executeHeightMode, heightMode] = HEIGHT_MODES[reference];
  const points = pointSettings(stops, speed).map((settings, at) => {
    const { waypoint, index, position } = stops[at] as Stop;
    const [height] = writing.height(index, waypoint, [reference]);
    const start = `<Placemark><Point><coordinates>${plainNumber(position.Lon)},${plainNumber(position.Lat)}</coordinates></Point>`;
    return {
      start,
      at,
      height,
      planned: reference === 'Ellipsoid' ? round(height - geoidHeight(position), 3) : height,
      rest: treeXml(settings),
    };
  });
  const version = typeof own.version === 'string' && /^[\d.]+$/.test(own.version) ? own.version : '1.0.2';
  function* document(
    head: JsonObject,
    folder: JsonObject,
    fieldsOf: (point: (typeof points)[number]) => JsonObject,
  ): Generator<string> {
    yield `${XML_DECLARATION}\n<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:wpml="http://www.dji.com/wpmz/${version}">\n`;
    yield `<Document>\n${treeXml(head)}\n<Folder>\n${treeXml(folder)}\n`;
    for (const point of points)
      yield `${point.start}${treeXml({ index: point.at, ...fieldsOf(point) })}${point.rest}</Placemark>\n`;
    yield '</Folder>\n</Document>\n</kml>\n';
  }

  const takeOffRefPoint = Home && [
    Home.Lat,
    Home.Lon,
    ...(Home.Altitude === null ? [] : [round(Home.Altitude + geoidHeight(Home), 3)]),
  ];
  const templateFolder = {
    templateType: 'waypoint',
    templateId: 0,
    waylineCoordinateSysParam: { coordinateMode: 'WGS84', heightMode },
    autoFlightSpeed: speed,
    globalHeight: points[0]?.planned,
    gimbalPitchMode: 'manual',
    globalWaypointHeadingParam: POINT_DEFAULTS.waypointHeadingParam,
    globalWaypointTurnMode: STOP_AT_POINT,
    globalUseStraightLine: 1,
    payloadParam: own.payloadParam,
  };
  return zipTexts({
    'wpmz/template.kml': document(
      {
        missionConfig: {
          ...config,
          takeOffRefPoint: takeOffRefPoint?.length === 3 ? takeOffRefPoint.map(plainNumber).join(',') : undefined,
        },
      },
      templateFolder,
      ({ height, planned }) => ({
        ellipsoidHeight: height,
        height: planned,
        useGlobalHeight: 0,
        useGlobalSpeed: 0,
        useGlobalHeadingParam: 0,
        useGlobalTurnParam: 0,
      }),
    ),
    'wpmz/waylines.wpml': document(
      { missionConfig: config },
      { templateId: 0, executeHeightMode, waylineId: 0, autoFlightSpeed: speed, ...objectIn(own.folder) },
      ({ height }) => ({ executeHeight: height }),
    ),
  });
}
