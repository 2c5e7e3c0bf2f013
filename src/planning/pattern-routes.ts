import Type from 'typebox';
import type { Position } from '../geo/position.ts';
import { JSON_TYPE } from '../http/replies.ts';
import { type Api, nullable, optional, strictObject } from '../http/schema.ts';
import { GeoPointInput, metresHigh, NewWaypoint } from '../missions/plan-schemas.ts';
import { DEFAULT_OVERLAPS, MAX_CORNERS } from '../patterns/coverage.ts';
import { type GeoPointInput as GeoPointFields, resolveGeoPoint } from '../plan/geo-point.ts';
import type { JobRunner } from './job-runner.ts';

const metres = (description: string): Type.TNumber =>
  Type.Number({ exclusiveMinimum: 0, maximum: 100_000, description });
const millimetres = Type.Number({ minimum: 0.1, maximum: 10_000 });
const pixels = Type.Integer({ minimum: 1, maximum: 1_000_000 });
const overlap = (usual: number): Type.TNumber => Type.Number({ minimum: 0, maximum: 99, default: usual });

const Camera = strictObject(
  {
    SensorWidthMm: millimetres,
    SensorHeightMm: millimetres,
    FocalLengthMm: millimetres,
    ImageWidthPx: pixels,
    ImageHeightPx: pixels,
    ...optional({
      FrontOverlapPercent: overlap(DEFAULT_OVERLAPS.FrontOverlapPercent),
      SideOverlapPercent: overlap(DEFAULT_OVERLAPS.SideOverlapPercent),
    }),
  },
  {
    title: 'Camera',
    description:
      "It looks straight down, with the image's width across the lines. The focal length is the true one, not the 35 mm equivalent.",
  },
);

const coverage = {
  Height: metresHigh('Metres above home.'),
  ...optional({
    Spacing: nullable(metres('Metres between lines. Give this or `Camera`.')),
    Camera: nullable(Camera),
    TriggerDistance: nullable(
      Type.Number({
        minimum: 0.01,
        maximum: 100_000,
        description: 'Metres between photos; with `Camera`, it follows from the front overlap.',
      }),
    ),
  }),
};

const Ring = Type.Array(GeoPointInput, { minItems: 3, maxItems: MAX_CORNERS });
const corners = [
  { Lat: 50.45, Lon: 30.52 },
  { Lat: 50.453, Lon: 30.52 },
  { Lat: 50.453, Lon: 30.527 },
  { Lat: 50.45, Lon: 30.526 },
];
const exampleCamera = {
  SensorWidthMm: 13.2,
  SensorHeightMm: 8.8,
  FocalLengthMm: 8.8,
  ImageWidthPx: 5472,
  ImageHeightPx: 3648,
};

const SurveyInput = strictObject(
  {
    Area: Ring,
    ...coverage,
    ...optional({
      Holes: nullable(Type.Array(Ring, { maxItems: 100, description: 'Neither photographed nor flown over.' })),
      Angle: nullable(
        Type.Number({
          minimum: -360,
          maximum: 360,
          description: 'Of the lines, clockwise from true north. Left out, the one with the fewest turns.',
        }),
      ),
    }),
  },
  { title: 'SurveyInput', examples: [{ Area: corners, Height: 80, Camera: exampleCamera }] },
);

const CorridorInput = strictObject(
  {
    Line: Type.Array(GeoPointInput, { minItems: 2, maxItems: MAX_CORNERS }),
    Width: metres('Metres across, with `Line` in the middle.'),
    ...coverage,
  },
  { title: 'CorridorInput', examples: [{ Line: corners, Width: 60, Height: 50, Spacing: 20 }] },
);

const Pattern = strictObject(
  {
    Waypoints: Type.Array(NewWaypoint, {
      description: 'Ready for `PUT /missions/{id}/plan`; add a takeoff and a landing.',
    }),
    LineCount: Type.Integer(),
    Distance: Type.Number({ description: 'Metres from the first waypoint to the last.' }),
    Spacing: Type.Number(),
    TriggerDistance: nullable(Type.Number()),
    GroundResolution: nullable(
      Type.Number({ description: 'Metres a pixel, on ground level with home. Null without a camera.' }),
    ),
    PhotoCount: nullable(Type.Integer()),
    ...optional({ Angle: Type.Number({ description: 'Of a survey.' }) }),
  },
  { title: 'Pattern', description: 'The pattern. Nothing is stored.' },
);

function resolveAll(points: GeoPointFields[], field: string): Position[] {
  return points.map((point, at) => resolveGeoPoint(point, `${field}[${at}]`));
}

export function patternRoutes(api: Api, jobs: JobRunner): void {
  const config = { access: 'read' } as const;
  const schema = { tags: ['Planning'], response: { 200: Pattern }, errors: ['busy' as const] };

  api.post(
    '/patterns/survey',
    {
      config,
      schema: { ...schema, operationId: 'makeSurvey', summary: 'Parallel lines over an area', body: SurveyInput },
    },
    async ({ body }, reply) => {
      const Holes = body.Holes?.map((hole, at) => resolveAll(hole, `Holes[${at}]`));
      const { json } = await jobs.run('survey', { ...body, Area: resolveAll(body.Area, 'Area'), Holes });
      return reply.type(JSON_TYPE).send(json);
    },
  );

  api.post(
    '/patterns/corridor',
    {
      config,
      schema: { ...schema, operationId: 'makeCorridor', summary: 'Parallel lines along a line', body: CorridorInput },
    },
    async ({ body }, reply) => {
      const { json } = await jobs.run('corridor', { ...body, Line: resolveAll(body.Line, 'Line') });
      return reply.type(JSON_TYPE).send(json);
    },
  );
}
