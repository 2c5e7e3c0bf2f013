import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { times } from '../support/client.ts';
import {
  bytesOf,
  dji,
  failureOf,
  HOME_ROW,
  kml,
  kmlLine,
  LITCHI,
  qgc,
  read,
  routeOf,
  row,
  stop,
  wpl,
} from '../support/plan-files.ts';

const essence = (file, options = {}) => routeOf(file, options).map(({ Id, ...rest }) => rest);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const TABLE = 'Name,Lat,Lon,Alt (m)\nGate,50.45,-30.525,76.2\nMast,-1.5,2.25,1200\n';

describe.each([
  ['plan', JSON.stringify(qgc([stop(1)]), null, 2)],
  ['wpl', wpl([HOME_ROW, row(47.4, 8.5, 50)])],
  ['litchi', LITCHI],
  ['wpml', dji([[{}]])],
  ['kml', kml(kmlLine('1,2,3\n4,5,6', 'absolute'))],
  ['gpx', '<?xml version="1.0" encoding="UTF-8"?>\n<gpx>\n<wpt lat="1" lon="2"><name>Щогла</name></wpt></gpx>'],
  ['geojson', '{"type": "Point",\n"coordinates": [1, 2]}'],
  ['csv', TABLE],
])('%s', (format, text) => {
  test('is told from its content, and reads the same however it was saved', () => {
    const saved = [
      `\uFEFF${text}`,
      utf16(`\uFEFF${text}`),
      utf16(text),
      utf16(`\uFEFF${text}`).swap16(),
      `\n\n${text}\n\n\x1a`,
    ];
    for (const file of [...saved, ...['\r\n', '\r', '\r\r\n', '\n\n'].map((end) => text.replaceAll('\n', end))]) {
      expect([read(file).format, essence(file)]).toEqual([format, essence(text)]);
    }
  });
});

test.each([
  ['semicolons and decimal commas', 'Name;Lat;Lon;Alt (m)\nGate;50,45;-30,525;76,2\nMast;-1,5;2,25;1 200'],
  [
    'tabs, other titles and another order',
    'LNG\tlatitude\tHEIGHT_M\tname\n−30.525\t50.45\t76.2\tGate\n2.25\t-1.5\t1,200.0\tMast',
  ],
  [
    'title, empty and comment rows',
    'sep=,\n"Field, north",,,\n,,,\n Name , Lat , Lon , Alt ,\n"Gate", "50.45",-30.525,76.2,\n,,,\n# checked\nMast,-1.5,2.25,1200 m',
  ],
  ['degrees, minutes and seconds', `Name,Lat,Lon,Alt\nGate,50°27'00"N,W 30 31.5,250 ft\nMast,1d30m0s S,2:15:00,1200`],
])('a table with %s', (_, file) => {
  expect(essence(file)).toEqual(essence(TABLE));
});

test('a table can give MGRS, feet and a reference; what it does not say is warned of', () => {
  expect(routeOf('MGRS;Altitude (ft AGL)\n11s pa 72349 11844;250')).toMatchObject([
    { GeoPoint: { Lat: expect.closeTo(36.23613, 4) }, Height: 76.2, HeightReference: 'Terrain' },
  ]);
  expect(read('Lat,Lon,Alt,Notes\n1,2,3,x').warnings.join()).toMatch(/"Notes".*as metres.*above home/);
});

test('a Windows code page is recognised and said, or can be named', () => {
  const withName = (...name) => Buffer.concat([Buffer.from('Lat,Lon,Name\n1,2,'), Buffer.from(name)]);
  const cyrillic = read(withName(0xcf, 0xee, 0xeb, 0xe5));
  expect([cyrillic.plan.Waypoints[0].Name, cyrillic.warnings[0]]).toEqual([
    'Поле',
    expect.stringContaining('windows-1251'),
  ]);
  expect(routeOf(withName(0x4d, 0xfc, 0x68, 0x6c, 0x65, 0x92))[0].Name).toBe('Mühle’');
  expect(routeOf(withName(0xa3, 0xf3, 0x64, 0x9f), { encoding: 'windows-1250' })[0].Name).toBe('Łódź');
});

test.each([
  ['Title\nLat,Lon,Alt\n\n1,2,3\n1,2,high', 'Line 5: height "high" is not a number.'],
  ['Lat,Lon\n1,', 'Line 2: longitude is missing.'],
  ['Lat,Lon\n50°61′N,2', 'Line 2: latitude "50°61′N" is not a number.'],
  ['Lat,Lon\n30.5E,50.4N', 'Line 2: latitude "30.5E" is not a number.'],
  ['Lat,Lon,Alt\n50,45,30,52,60', 'Line 2: it has 5 values, and the header has 3'],
  ['Lat;Lon;Alt\n50.4;30.5;1,200', 'Line 2: in height "1,200", "," may mark decimals or thousands'],
  ['Lat;Lon;Alt\n50,4;30,5;1.200', 'may mark decimals or thousands'],
  ['Lat,Lon,Alt (km)\n1,2,3', 'Line 1: "km" in "Alt (km)" is neither a unit'],
  ['Lat,Lon,Alt,Height\n1,2,3,4', 'mean the same'],
  ['MGRS\n36UUA29', 'Line 2: "36UUA29" names a 10000 m square'],
  ['Lat,Lon,Name\n1,2,"open\n3,4,x', 'a quote is never closed'],
  ['50.4,30.5\n', 'needs a header row'],
  ['', 'it is empty'],
  ['<html></html>', 'root "html"'],
  [zipSync({ 'xl/workbook.xml': bytesOf('x') }), 'save it as CSV'],
])('%j is refused', (file, message) => {
  expect(failureOf(() => read(file))).toMatchObject({
    code: 'invalid_file',
    message: expect.stringContaining(message),
  });
});

describe('limits', () => {
  test('entities are never expanded', () => {
    const file = kml(kmlLine('1,2', undefined, '&a;'));
    expect(failureOf(() => read(file.replace('<kml', '<!DOCTYPE kml [<!ENTITY a "aaaa">]><kml'))).message).toContain(
      'never expanded',
    );
    expect(failureOf(() => read(file)).message).toContain('undefined entity');
  });

  test('nesting stops at 64, also behind a comment', () => {
    const nested = (depth) => kml(`${'<Folder>'.repeat(depth - 5)}${kmlLine('1,2')}${'</Folder>'.repeat(depth - 5)}`);
    expect(routeOf(nested(64))).toHaveLength(1);
    for (const file of [nested(65), `{"a":${'['.repeat(64)}`, `// "\n{"a":${'['.repeat(100_000)}`]) {
      expect(failureOf(() => read(file)).message).toContain('more than 64 levels');
    }
    expect(failureOf(() => read(`{"a":${'[}'.repeat(100_000)}`)).message).toContain('JSON is broken');
  });

  test('an archive is judged by what it claims, and held to that', () => {
    const archive = Buffer.from(zipSync({ 'files/any name.kml': bytesOf(kml(kmlLine('1,2')) + ' '.repeat(100_000)) }));
    const patched = (offset, value) => {
      const copy = Buffer.from(archive);
      copy.writeUInt32LE(value, archive.indexOf('PK\x01\x02') + offset);
      return failureOf(() => read(copy));
    };
    expect(routeOf(archive)).toHaveLength(1);
    expect(patched(24, 2 ** 27 + 1).code).toBe('payload_too_large');
    expect(patched(24, 100).message).toContain('larger than it claims');
    expect(patched(16, 1).message).toContain('checksum');
  });

  test('a route has 65,535 points at most', () => {
    for (const file of [
      `Lat,Lon\n${'1,2\n'.repeat(65_536)}`,
      kml(kmlLine('1,2 '.repeat(65_536))),
      wpl(times(65_537, () => HOME_ROW)),
    ]) {
      expect(failureOf(() => read(file)).message).toContain('more than 65535');
    }
  });
});
