import Type from 'typebox';
import { recordAudit } from '../audit/record.ts';
import { MAX_PLAN_BYTES } from '../base/limits.ts';
import type { Database } from '../db/database.ts';
import { DJI_AIRCRAFT_NAMES, FORMAT_NAMES, FORMATS, PARTS } from '../formats/names.ts';
import { actorOf } from '../http/access.ts';
import { sendDownload } from '../http/download.ts';
import { sendCreated } from '../http/replies.ts';
import { type Api, IdParams, Name, oneOf, optional, strictObject, uuid } from '../http/schema.ts';
import { etag, expectedBy } from '../http/versions.ts';
import { MissionSchema } from '../missions/mission-schemas.ts';
import { metresHigh } from '../missions/plan-schemas.ts';
import type { JobRunner } from './job-runner.ts';
import { importMission, loadFlight } from './store.ts';

const tags = ['Files'];
const File = { type: 'string', format: 'binary' };

const ImportQuery = strictObject(
  optional({
    Name,
    VehicleId: uuid('The default vehicle unless given.'),
    Id: uuid('Bring your own to make a retry safe.'),
    Format: oneOf(FORMAT_NAMES, { description: 'Told from the content unless given.' }),
    Height: metresHigh('Metres above home, for points that have no height.'),
    Route: Type.String({ maxLength: 200, description: "Which of the file's routes: its number from 1, or its name." }),
    Encoding: Type.String({ maxLength: 40, description: 'For text that is not Unicode, such as `windows-1250`.' }),
  }),
);
const Imported = strictObject(
  { Mission: MissionSchema, Warnings: Type.Array(Type.String()) },
  { title: 'Imported', description: 'The new mission, and what was left out or assumed.' },
);
const ExportQuery = strictObject(
  optional({
    Format: oneOf(FORMAT_NAMES, { default: 'plan' }),
    Part: oneOf(PARTS, { description: 'Export only this, and waive the other parts.' }),
    AllowLoss: Type.Boolean({ description: 'Export even though the format changes the flight.' }),
    Aircraft: oneOf(DJI_AIRCRAFT_NAMES, { description: "For `wpml`. Unless given: the imported file's, else M3E." }),
  }),
);

export async function fileRoutes(api: Api, database: Database, jobs: JobRunner): Promise<void> {
  await api.register(async (scope: Api) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, async (_: unknown, body: Buffer) => body);
    scope.post(
      '/missions/import',
      {
        bodyLimit: MAX_PLAN_BYTES,
        // Whatever the client calls the body, even wrongly, it is the file.
        onRequest: async ({ raw }) => {
          raw.headers['content-type'] = 'application/octet-stream';
        },
        schema: {
          tags,
          operationId: 'importMission',
          summary: 'Make a mission from a plan file, sent as the raw body',
          querystring: ImportQuery,
          rawBody: { ...File, examples: ['Lat,Lon,Altitude (m)\n50.4501,30.5234,60\n50.4520,30.5260,60\n'] },
          response: { 201: Imported },
          errors: ['invalid_file', 'route_required', 'already_exists', 'payload_too_large', 'busy'],
        },
      },
      async (request, reply) => {
        const { Format: format, Height: height, Route: route, Encoding: encoding, ...fields } = request.query;
        const bytes = request.body instanceof Uint8Array ? request.body : new Uint8Array();
        const file = await jobs.run('read', bytes, { format, height, route, encoding });
        const mission = await importMission(
          database,
          actorOf(request),
          { Name: file.name ?? 'Imported plan', ...fields },
          file,
        );
        return sendCreated(reply, `/missions/${mission.Id}`, {
          version: mission.Version,
          body: { Mission: mission, Warnings: file.warnings },
        });
      },
    );
  });

  api.get(
    '/missions/:id/export',
    {
      schema: {
        tags,
        operationId: 'exportMission',
        summary: 'Download the plan as a file',
        params: IdParams,
        querystring: ExportQuery,
        response: {
          200: {
            description:
              'The file. The header `Export-Warnings` is a JSON list of what was converted, assumed or left out.',
            content: { 'application/octet-stream': { schema: File } },
          },
        },
        errors: ['lossy_export', 'unusable_height', 'precondition_failed', 'busy'],
      },
    },
    async (request, reply) => {
      const { id } = request.params;
      const { Format: format = 'plan', Part: part, AllowLoss: allowLoss, Aircraft: aircraft } = request.query;
      jobs.warmUp();
      const { mission, vehicle, planJson } = await loadFlight(database, id, expectedBy(request));
      const file = await jobs.run('write', planJson, {
        format,
        part,
        allowLoss,
        aircraft,
        vehicle,
        name: mission.Name,
      });
      const summary = `Exported ${part ? `the ${part} of ` : ''}version ${mission.Version} as ${format}${allowLoss ? ', allowing loss' : ''}`;
      await recordAudit(database, actorOf(request), {
        action: 'mission.export',
        resourceId: id,
        missionId: id,
        summary,
      });
      const name = part && part !== 'route' ? `${mission.Name} ${part}` : mission.Name;
      return sendDownload(reply.header('etag', etag(mission.Version)), { ...FORMATS[format], ...file, name });
    },
  );
}
