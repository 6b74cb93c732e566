import type { FileLink } from '../../shared/api/files';
import { API_BASE } from '../../shared/api/route';
import { downloadRoutes } from '../../shared/api/routes/downloads';
import { MINUTE_MS } from '../../shared/calendar/market-time';
import { newLink } from '../accounts/links';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import type { ApiFile } from '../platform/http/mount';
import { Refusal } from '../platform/http/problem';
import { sha256 } from '../platform/sha256';

// Time for a browser to start. It is not used up by one request, since browsers and virus scanners may send two.
const LINK_LIFE_MS = 2 * MINUTE_MS;

/** Kept in the database, since the browser may reach another server than the pane did. */
export async function linkTo(
  { databases: { general }, clock }: Context,
  { name, mediaType, content }: Required<ApiFile>,
): Promise<FileLink> {
  const now = await clock.now(general);
  const { code, stored } = newLink(now + LINK_LIFE_MS);
  await general.download.deleteMany({ where: { expiresAt: { lte: new Date(now) } } });
  await general.download.createMany({ data: { ...stored, name, mediaType, content: Buffer.from(content) } });
  return {
    name,
    path: `${API_BASE}${downloadRoutes.download.path}?code=${code}`,
    expiresAt: stored.expiresAt.toISOString(),
  };
}

export function downloadHandlers({
  databases: { general },
  clock,
}: Context): ApiHandlers<typeof downloadRoutes> {
  return {
    async download({ query }) {
      const now = new Date(await clock.now(general));
      const file = await general.download.findUnique({
        where: { codeHash: sha256(query.code), expiresAt: { gt: now } },
      });
      if (file) return file;
      throw new Refusal('link-not-valid', 'The link has expired. Ask for the file again in the pane.');
    },
  };
}
