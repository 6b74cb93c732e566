import type { Queries } from './database';
import type { Installation } from '../prisma-client/client';
import type { Mode } from '../settings/settings';
import { StartupError } from '../startup-error';

const REFUSALS: Record<Mode, string> = {
  server:
    'This database belongs to a demo, whose passwords are public. Choose another --data-dir or DATABASE_URL.',
  demo: 'This data folder belongs to a real server, so the demo will not touch it. Choose another --data-dir.',
};

/** Marks a new database as a server's or a demo's, for good, and refuses one of the other kind. */
export async function claimDatabase(queries: Queries, mode: Mode): Promise<Installation> {
  await queries.installation.createMany({ data: [{ kind: mode }], skipDuplicates: true });
  const installation = await queries.installation.findFirstOrThrow();
  if (installation.kind !== mode) throw new StartupError(REFUSALS[mode]);
  return installation;
}
