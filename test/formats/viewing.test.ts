import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { point } from '../support/client.ts';
import {
  FENCE_AND_RALLY,
  failureOf,
  kml,
  kmlLine,
  planOf,
  qgc,
  read,
  routeOf,
  STRUCTURE_SCAN,
  stop,
  write,
} from '../support/plan-files.ts';
import { lacks, tempFolder } from '../support/resources.ts';

const heightsOf = (file, options = {}) =>
  routeOf(file, options).map(({ Height, HeightReference }) => `${Height} ${HeightReference}`);
const NAME = `<b>"Поле" & ]]> =1+1`;

describe('KML', () => {
  test.each([
    ['absolute', '120 SeaLevel'],
    ['relativeToGround', '120 Terrain'],
    ['clampToGround', 'null Home'],
    [undefined, 'null Home'],
  ])('mode %s gives %s', (mode, height) => {
    const file = kml(kmlLine('30.5, 50.4, 120', mode));
    expect([routeOf(file)[0].GeoPoint, ...heightsOf(file)]).toEqual([{ Lat: 50.4, Lon: 30.5 }, height]);
  });

  test('with no heights, Height is used, or there is a warning', () => {
    const file = kml(kmlLine('30.5,50.4 30.6,50.4'));
    expect(heightsOf(file, { height: 70 })).toEqual(['70 Home', '70 Home']);
    expect(read(file).warnings.join()).toContain('No height for 2 waypoints');
  });

  test('several routes are named; a polygon is a fence, with a warning; a link is not followed', () => {
    const ring = (size) => `<LinearRing><coordinates>0,0 ${size},0 ${size},${size} 0,0</coordinates></LinearRing>`;
    const area = `<Placemark><Polygon><outerBoundaryIs>${ring(2)}</outerBoundaryIs><innerBoundaryIs>${ring(1)}</innerBoundaryIs></Polygon></Placemark>`;
    const file = kml(
      `${kmlLine('1,2 3,4', undefined, 'East')}<Folder>${kmlLine('5,6 7,8', undefined, 'West')}</Folder>${area}<NetworkLink/>`,
    );
    expect(failureOf(() => read(file)).message).toMatch(/1 "East".*2 "West"/);
    const { plan, warnings } = read(file, { route: 'West' });
    expect(plan).toMatchObject({
      Waypoints: [{ GeoPoint: { Lon: 5 } }, {}],
      Fence: [{ Inclusion: true, Polygon: { length: 3 } }, { Inclusion: false }],
    });
    expect(warnings.join()).toMatch(/NetworkLink.*"East".*as a fence/);
  });

  test('a height above home is never drawn as above ground, and an edited drawing wins over our own data', () => {
    const bare = write(planOf({ Waypoints: [point()] }), 'kml');
    expect(bare.text.match(/(?<=<altitudeMode>)\w+/g)).toEqual(['clampToGround']);
    const { text } = write(planOf({ Waypoints: [point()], Home: { Lat: 50, Lon: 30, Altitude: 160 } }), 'kml');
    expect(text).toContain('<altitudeMode>absolute</altitudeMode><coordinates>30,50,210<');
    expect([...heightsOf(text), ...heightsOf(text.replace('30,50,210', '30,50,300'))]).toEqual([
      '50 Home',
      '300 SeaLevel',
    ]);
  });

  test('a bad tuple is named by its line', () => {
    expect(failureOf(() => read(kml(kmlLine('1,2\n3,4\n5,x')))).message).toBe('Line 4: latitude "x" is not a number.');
    expect(failureOf(() => read(kml(kmlLine('30,5,50,4')))).message).toContain('decimals need a point');
  });
});

test('in GPX a route comes before a recording and loose points, and ele is above sea level', () => {
  const file =
    '<gpx><wpt lat="1" lon="1"/><trk><trkseg><trkpt lat="2" lon="2"/></trkseg></trk><rte><rtept lat="3" lon="4"><ele>210</ele><name>A</name></rtept></rte></gpx>';
  expect(routeOf(file)).toMatchObject([
    { Name: 'A', GeoPoint: { Lat: 3, Lon: 4 }, Height: 210, HeightReference: 'SeaLevel' },
  ]);
  expect(routeOf(file, { route: '1' })[0].GeoPoint.Lat).toBe(2);
  expect(failureOf(() => read(file.replace('lat="3"', 'lat=""'))).message).toBe('Line 1: latitude is missing.');
});

test('in GeoJSON z is ellipsoidal, ele is sea level, and only WGS84 is read', () => {
  const feature = (type, coordinates, properties = null) => ({
    type: 'Feature',
    properties,
    geometry: { type, coordinates },
  });
  const crs = (name) => ({ type: 'name', properties: { name } });
  expect(
    heightsOf(
      feature('LineString', [
        [30, 50, 200],
        [31, 50],
      ]),
    ),
  ).toEqual(['200 Ellipsoid', 'null Home']);
  const points = { type: 'FeatureCollection', features: [feature('MultiPoint', [[30, 50]], { ele: 180 })] };
  expect(heightsOf({ ...points, crs: crs('urn:ogc:def:crs:OGC:1.3:CRS84') })).toEqual(['180 SeaLevel']);
  expect(failureOf(() => read({ ...points, crs: crs('EPSG:3857') })).message).toContain('EPSG:3857');
  expect(failureOf(() => read(feature('Point', [30, null]))).message).toBe('Feature 1: latitude is missing.');
});

test.each(['kml', 'kmz', 'geojson'])(
  '%s exports whatever the plan holds, and gives home, fence and rally back',
  (format) => {
    const { plan } = read(qgc([stop(1), STRUCTURE_SCAN, stop(2, 47.41)], FENCE_AND_RALLY));
    const { Home, Fence, Rally } = plan;
    expect(read(write(plan, format).bytes).plan).toMatchObject({ Home, Fence, Rally, Waypoints: { length: 2 } });
  },
);

test.each(['=cmd()', '+1', '-1', '@a', "'=quoted"])('in a CSV the name %s stays text, and comes back', (Name) => {
  const { text } = write(planOf({ Waypoints: [point(0, { Name })] }), 'csv');
  expect(text).toContain(`\n'${Name},50,30,`);
  expect(routeOf(text)[0].Name).toBe(Name);
});

describe.skipIf(lacks('ogrinfo'))('GDAL reads', () => {
  const plan = planOf({
    Waypoints: [
      { Command: 22, Height: 9 },
      { Name: NAME, GeoPoint: { Lat: 47.39774163, Lon: 8.54559381 }, Height: 500, HeightReference: 'SeaLevel' },
      { GeoPoint: { Lat: -33.5, Lon: -70.25 }, Name: '\x07' },
    ],
  });

  test.each([
    ['kml', ' 500'],
    ['kmz', ' 500'],
    ['gpx', ''],
    ['geojson', ' 547.'],
  ])('our %s with the right points', (format, height) => {
    const path = join(tempFolder(), `plan.${format}`);
    writeFileSync(path, write(plan, format, { name: NAME }).bytes);
    const report = execFileSync('ogrinfo', ['-ro', '-al', '-q', path]).toString();
    const points = report.match(/(?<=POINT( Z)? \()[^)]*/g);
    expect(points).toEqual([
      expect.stringContaining(`8.54559381 47.39774163${height}`),
      expect.stringMatching(/^-70.25 -33.5/),
    ]);
    expect(report).toContain(NAME);
  });
});
