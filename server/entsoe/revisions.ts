import type { Identity } from '../../shared/entsoe/write';
import { Refusal } from '../platform/http/problem';
import type { Statements } from '../platform/database/statements';

const stemOf = (id: string): string => `entsoe:${encodeURIComponent(id)}:`;

/** The idempotency key of a bid document. It is also how a ladder remembers the document that it came in. */
export function keyOf({ id, revision }: Identity): string {
  return stemOf(id) + String(revision);
}

export function documentOf(idempotencyKey: string): Identity | null {
  const [, id, revision] = /^entsoe:([^:]+):([1-9]\d{0,2})$/.exec(idempotencyKey) ?? [];
  try {
    return id === undefined ? null : { id: decodeURIComponent(id), revision: Number(revision) };
  } catch {
    // A key that a program chose by itself, and that only looks like ours.
    return null;
  }
}

interface Revision {
  readonly revision: number;
  readonly auctionId: string;
  /** Of the ladder. */
  readonly version: number;
}

/** The highest revision of a company's bid document that has been taken. */
export async function latestRevision(
  statements: Statements,
  companyId: string,
  id: string,
): Promise<Revision | undefined> {
  const versions = await statements.$queryRaw<(Omit<Revision, 'revision'> & { idempotencyKey: string })[]>`
    SELECT "idempotencyKey", "auctionId", version FROM "LadderVersion"
    WHERE "companyId" = ${companyId}::uuid AND starts_with("idempotencyKey", ${stemOf(id)})`;
  return versions
    .flatMap(({ idempotencyKey, ...ladder }) => {
      const document = documentOf(idempotencyKey);
      return document?.id === id ? { ...ladder, revision: document.revision } : [];
    })
    .sort((first, second) => second.revision - first.revision)[0];
}

export function revisionConflict(cause: string, latest: number): Refusal {
  return new Refusal('version-conflict', `${cause}. Send it as revision ${latest + 1}, or with a new mRID.`);
}
