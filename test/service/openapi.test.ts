import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { beforeAll, expect, test } from 'vitest';
import { startService } from '../support/service.ts';

let service;
let document;
let operations;

beforeAll(async () => {
  service = await startService({ env: { SWAGGER_ENABLED: 'true' } });
  document = await service.anonymous.read('/swagger/v1/swagger.json');
  operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
  );
});

test('every operation has a name, a summary and, unless public, a token and its errors', () => {
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const { path, summary, security, responses } of operations) {
    expect(summary).toBeTruthy();
    expect(security).toEqual(path.startsWith('/health') ? [] : [{ Bearer: [] }]);
    if (security.length > 0) expect(Object.keys(responses)).toEqual(expect.arrayContaining(['401', '403', '503']));
  }
});

test('each example is accepted, and each answer fits its documented schema', async () => {
  const ajv = addFormats(new Ajv({ strict: false }));
  const exampleOf = ({ content }) => Object.values(content)[0].example;
  for (const { path, method, requestBody, responses } of operations) {
    const { api } = service;
    const vehicle = await api.create('/vehicles', { Name: 'Quad', Type: 1 });
    const mission = await api.newMission(exampleOf(document.paths['/missions/{id}/plan'].put.requestBody));
    const [waypoint] = await api.read(`${mission}/waypoints`);
    const url = path
      .replace('/vehicles/{id}', `/vehicles/${vehicle.Id}`)
      .replace('/missions/{id}', mission)
      .replace('{waypointId}', waypoint.Id)
      .replace('{version}', '1');
    const { status, body } = await api.send(method, url, requestBody && exampleOf(requestBody));

    expect([method, path, status]).toEqual([method, path, Number(Object.keys(responses)[0])]);
    const schema = responses[status].content?.['application/json']?.schema;
    if (!schema) continue;
    ajv.validate({ ...schema, components: document.components }, body);
    expect([method, path, ajv.errors]).toEqual([method, path, null]);
  }
});

test('Swagger UI is served whole from the service', async () => {
  const { text } = await service.anonymous.get('/swagger');
  const files = [...text.matchAll(/(?:src|href)="([^"]+)"/g)].map(
    ([, file]) => new URL(file, `${service.url}/swagger`),
  );
  expect(files.length).toBeGreaterThan(3);
  for (const { origin, pathname } of files) {
    expect([origin, (await service.anonymous.get(pathname)).status]).toEqual([service.url, 200]);
  }
});
