import { connect as connectSocket } from 'node:net';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { point, refusal } from '../support/client.ts';
import { connect } from '../support/postgres.ts';
import { startService } from '../support/service.ts';

let service;
let api;
let mission;

beforeAll(async () => {
  service = await startService();
  api = service.api;
  mission = await api.newMission();
});

const vehicle = (fields) => ({ Name: 'Quad', Type: 1, ...fields });

test('paths, query keys and properties match in any case, and numbers may be quoted', async () => {
  const { body } = await api.post('/VEHICLES/', { name: 'Mixed case', TYPE: 'vtol', batterycapacity: '99.5' });
  expect(body).toMatchObject({ Name: 'Mixed case', Type: 2, BatteryCapacity: 99.5 });
  expect(await api.read('/Vehicles?nAmE=mixed&pagesize=5&type=2&isdefault=False&Page=')).toEqual({
    Items: [body],
    TotalCount: 1,
    Page: 1,
    PageSize: 5,
  });
  expect(await api.read(`/vehicles/${body.Id.toUpperCase()}/`)).toEqual(body);
});

describe('a bad value is a 400 that names the field', () => {
  test.each([
    [{ Name: '' }, 'Name'],
    [{ Name: ' \t' }, 'Name'],
    [{ Name: undefined }, 'Name'],
    [{ Name: null }, 'Name'],
    [{ Name: 7 }, 'Name'],
    [{ Name: 'x'.repeat(201) }, 'Name'],
    [{ Name: 'a\0b' }, 'Name'],
    [{ Name: 'half \ud83d' }, 'Name'],
    [{ name: 'twice' }, 'Name'],
    [{ BatteryCapacity: -1 }, 'BatteryCapacity'],
    [{ BatteryCapacity: '' }, 'BatteryCapacity'],
    [{ BatteryCapacity: '0x10' }, 'BatteryCapacity'],
    [{ BatteryCapacity: true }, 'BatteryCapacity'],
    [{ MaxWaypoints: 2 ** 31 }, 'MaxWaypoints'],
    [{ Type: 999 }, 'Type'],
    [{ Type: null }, 'Type'],
    [{ Type: [1] }, 'Type'],
    [{ IsDefault: 'yes' }, 'IsDefault'],
    [{ Id: '123' }, 'Id'],
    [{ Colour: 'red' }, 'Colour'],
    [{ constructor: 1 }, 'constructor'],
  ])('vehicle %j', async (fields, field) => {
    expect(refusal(await api.post('/vehicles', vehicle(fields)))).toEqual([400, 'validation_failed', field]);
  });

  test.each([
    [{ OrderNum: -1 }, 'OrderNum'],
    [{ OrderNum: 1.5 }, 'OrderNum'],
    [{ GeoPoint: null }, 'GeoPoint'],
    [{ GeoPoint: { Lat: null, Lon: null, Mgrs: null } }, 'GeoPoint'],
    [{ GeoPoint: { Lat: 50 } }, 'GeoPoint.Lon'],
    [{ GeoPoint: { Lat: 91, Lon: 0 } }, 'GeoPoint.Lat'],
    [{ GeoPoint: { Lat: 0, Lon: -180.1 } }, 'GeoPoint.Lon'],
    [{ GeoPoint: { Mgrs: 'nonsense' } }, 'GeoPoint.Mgrs'],
    [{ GeoPoint: { Mgrs: '36U' } }, 'GeoPoint.Mgrs'],
    [{ GeoPoint: { Mgrs: '36UUA241916' } }, 'GeoPoint.Mgrs'],
    [{ GeoPoint: { Lat: 50, Lon: 30, Mgrs: '36UUA2418291607' } }, 'GeoPoint.Mgrs'],
    [{ Hieght: 50 }, 'Hieght'],
    [{ HeightReference: 'Ground' }, 'HeightReference'],
    [{ HeightReference: null }, 'HeightReference'],
    [{ Command: null }, 'Command'],
    [{ Command: 177 }, 'JumpTo'],
    [{ Command: 177, JumpTo: crypto.randomUUID() }, 'JumpTo'],
    [{ JumpTo: crypto.randomUUID() }, 'JumpTo'],
    [{ Params: [1, 2, 3, 4, 5, 6, 7, 8] }, 'Params'],
    [{ Params: ['x'] }, 'Params[0]'],
    [{ Params: [0, 0, 0, 0, 0, 0, 120] }, 'Params[6]'],
    [{ Extras: [] }, 'Extras'],
    [{ Extras: { plan: { 'a\0': 1 } } }, 'Extras'],
  ])('waypoint %j', async (fields, field) => {
    expect(refusal(await api.post(`${mission}/waypoints`, point(0, fields)))).toEqual([
      400,
      'validation_failed',
      field,
    ]);
  });

  test.each([
    ['/missions?Page=-1', 'Page'],
    ['/missions?Page=1e30', 'Page'],
    ['/missions?Page=1&Page=2', 'Page'],
    ['/missions?PageSize=1000000', 'PageSize'],
    ['/missions?PageSize=0', 'PageSize'],
    ['/missions?Name=%00', 'Name'],
    ['/missions?FromDate=2026-02-30', 'FromDate'],
    ['/missions?ToDate=0000-01-01', 'ToDate'],
    ['/missions?Nmae=x', 'Nmae'],
    ['/missions/42', 'id'],
    [`/vehicles/${'a'.repeat(500)}`, 'id'],
    [`/missions/${crypto.randomUUID()}/waypoints/x`, 'waypointId'],
  ])('GET %s', async (path, field) => {
    expect(refusal(await api.get(path))).toEqual([400, 'validation_failed', field]);
  });

  test('several at once', async () => {
    expect(refusal(await api.post('/vehicles', { Name: '', Model: 3 }))).toEqual([
      400,
      'validation_failed',
      'Name',
      'Model',
      'Type',
    ]);
  });

  test('a number too large for a double, which JSON would turn into null', async () => {
    expect(
      refusal(await api.post(`${mission}/waypoints`, '{"Command":20,"Params":[1e999],"Extras":{"a":1e999}}')),
    ).toEqual([400, 'validation_failed', 'Params[0]', 'Extras']);
  });
});

test.each([
  ['{"Name": ', 'malformed_json'],
  [Buffer.from('{"Name":"\xff"}', 'latin1'), 'malformed_json'],
  ['[]', 'validation_failed'],
  ['null', 'validation_failed'],
  ['', 'validation_failed'],
])('the body %j is refused', async (body, code) => {
  expect(refusal(await api.post('/missions', body))).toEqual([400, code, 'Body']);
});

test('JSON may be nested 64 deep and no deeper, and brackets in text do not count', async () => {
  const nested = (depth) =>
    `{"Command":20,"Name":"${'[{'.repeat(70)}\\\\","Extras":${'{"a":'.repeat(depth - 1)}1${'}'.repeat(depth - 1)}}`;
  expect((await api.post(`${mission}/waypoints`, nested(64))).status).toBe(201);
  expect(refusal(await api.post(`${mission}/waypoints`, nested(65)))).toEqual([400, 'malformed_json', 'Body']);
});

test('a body may be 1 MiB, and a plan more', async () => {
  const padded = (json, size) => json + ' '.repeat(size - json.length);
  expect((await api.post('/missions', padded('{"Name":"x"}', 2 ** 20))).status).toBe(201);
  expect(refusal(await api.post('/missions', padded('{"Name":"x"}', 2 ** 20 + 1)))).toEqual([413, 'payload_too_large']);
  expect((await api.put(`${mission}/plan`, padded('{"Waypoints":[]}', 2 ** 25))).status).toBe(200);
  expect(refusal(await api.put(`${mission}/plan`, padded('{"Waypoints":[]}', 2 ** 25 + 1)))).toEqual([
    413,
    'payload_too_large',
  ]);
});

test('the framework’s own errors use the envelope', async () => {
  const answers = [
    [await api.get('/nowhere'), 404, 'not_found'],
    [await api.get('/missions/%zz'), 400, 'bad_request'],
    [await api.post('/missions', 'Name=x', { 'content-type': 'text/plain' }), 415, 'unsupported_media_type'],
    [await api.get('/missions', { cookie: 'x'.repeat(20_000) }), 431, 'headers_too_large'],
  ];
  for (const [{ status, body, headers }, StatusCode, Code] of answers) {
    expect(status).toBe(StatusCode);
    expect(body).toEqual({
      StatusCode,
      Code,
      Message: expect.any(String),
      RequestId: headers['x-request-id'],
      Errors: [],
    });
  }
  const socket = connectSocket(new URL(service.url).port, '127.0.0.1').end('NOT HTTP\r\n\r\n');
  expect(await text(socket)).toMatch(/^HTTP\/1.1 400 [\s\S]*"Code":"bad_request"/);
});

test('a sane request id is kept, and any other is replaced', async () => {
  const idFor = async (id) => (await api.get('/health', { 'x-request-id': id })).headers['x-request-id'];
  expect(await idFor('0HN4:0001')).toBe('0HN4:0001');
  for (const id of ['<script>', 'x'.repeat(129)]) expect(await idFor(id)).toMatch(/^[\da-f-]{36}$/);
});

test('an unexpected failure undoes the change and keeps its details for the log', async () => {
  const doomed = await api.newMission({ Waypoints: [point(1), point(2)] });
  const before = await api.read(`${doomed}/plan`);
  const sql = connect(service.env.DATABASE_URL);
  await sql`alter table audit_log add constraint sabotage check (request_id <> 'sabotaged')`;
  const headers = { 'x-request-id': 'sabotaged' };
  for (const { body } of [
    await api.delete(doomed, headers),
    await api.put(`${doomed}/plan`, { Waypoints: [] }, headers),
  ]) {
    expect(body).toEqual({
      StatusCode: 500,
      Code: 'internal_error',
      Message: 'Internal server error',
      RequestId: 'sabotaged',
      Errors: [],
    });
  }
  expect(await api.read(`${doomed}/plan`)).toEqual(before);
  await expect.poll(() => service.logs().find(({ level }) => level === 'error')?.err.stack).toContain('sabotage');
});

test('no value in any field gives a 500', async () => {
  const awkward = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.string({ unit: 'binary' }),
    fc.constantFrom(0, -0, 5e-324, 2 ** 31 - 1, 2 ** 53, 1e308, 177, null, '\0', '\udc00', '9999-12-31T23:59:59-23:00'),
  );
  const targets = [
    ['/vehicles', vehicle(), 'Id Name Type Model BatteryCapacity CruiseSpeed MaxWaypoints IsDefault Version'],
    ['/missions', { Name: 'x' }, 'Id Name Description VehicleId'],
    [`${mission}/waypoints`, point(), 'Id Name OrderNum GeoPoint Height Command Params JumpTo Extras'],
  ].flatMap(([path, body, fields]) =>
    fields.split(' ').map((field) => (value) => api.post(path, { ...body, [field]: value })),
  );
  for (const field of ['Home', 'Waypoints', 'Fence', 'Rally', 'Extras', 'Version']) {
    targets.push((value) => api.put(`${mission}/plan`, { Waypoints: [], [field]: value }));
  }
  for (const key of ['Name', 'FromDate', 'Page', 'VehicleId']) {
    targets.push((value) =>
      api.get(`/missions?${new URLSearchParams({ [key]: JSON.stringify(value).replaceAll('"', '') })}`),
    );
  }
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...targets), awkward, async (send, value) => {
      expect((await send(value)).status).toBeLessThan(500);
    }),
    { numRuns: 1000 },
  );
});
