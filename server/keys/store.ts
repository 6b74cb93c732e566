import type { KeyList } from '../../shared/api/signatures';
import { keyText } from '../../shared/proofs/texts';
import { instantText } from '../platform/clock';
import { lock, type Queries } from '../platform/database/database';
import type { SigningKey } from '../platform/prisma-client/client';
import type { Statements } from '../platform/database/statements';
import { newPrivateKey, signerOf } from './signer';
import { ENCRYPTED, type Vault } from './vault';

export const lockKeys = (transaction: Queries): Promise<void> =>
  lock(transaction, 'exclusive', 'signing keys');

export function latestKey(queries: Queries): Promise<SigningKey | null> {
  return queries.signingKey.findFirst({ orderBy: { number: 'desc' } });
}

export async function listKeys(statements: Statements): Promise<KeyList> {
  const rows = await statements.$queryRaw<Omit<SigningKey, 'number' | 'privateKey'>[]>`
    SELECT "publicKey", "createdAt", "previousKey", signature, endorsement FROM "SigningKey" ORDER BY number`;
  return { keys: rows.map((key) => ({ ...key, createdAt: key.createdAt.toISOString() })) };
}

/** Makes the key that signs from now on. The one before it vouches for it, and is then erased. */
export async function addKey(transaction: Queries, vault: Vault, now: number): Promise<SigningKey> {
  await lockKeys(transaction);
  const previous = await latestKey(transaction);
  const endorser = previous?.privateKey ? signerOf(vault.decrypt(previous.privateKey)) : null;
  const privateKey = newPrivateKey();
  const signer = signerOf(privateKey);
  const key = {
    publicKey: signer.publicKey,
    createdAt: instantText(now),
    previousKey: previous?.publicKey ?? null,
  };
  await transaction.signingKey.updateMany({ data: { privateKey: null } });
  return transaction.signingKey.create({
    data: {
      ...key,
      number: (previous?.number ?? 0) + 1,
      privateKey: vault.encrypt(privateKey),
      signature: signer.sign(keyText(key)).signature,
      endorsement: endorser?.sign(keyText(key)).signature ?? null,
    },
  });
}

/** Encrypts what was stored before there was a secret. */
export async function encryptStoredKeys(transaction: Queries, vault: Vault): Promise<void> {
  if (!vault.hasSecret) return;
  const isPlain = { not: { startsWith: ENCRYPTED } };
  for (const { number, privateKey } of await transaction.signingKey.findMany({
    where: { privateKey: isPlain },
  })) {
    if (privateKey)
      await transaction.signingKey.update({
        where: { number },
        data: { privateKey: vault.encrypt(privateKey) },
      });
  }
  for (const { id, clientSecret } of await transaction.identityProvider.findMany({
    where: { clientSecret: isPlain },
  })) {
    if (clientSecret)
      await transaction.identityProvider.updateMany({
        where: { id, clientSecret },
        data: { clientSecret: vault.encrypt(clientSecret) },
      });
  }
  for (const column of ['totpKey', 'totpDraftKey'] as const) {
    for (const { id, [column]: key } of await transaction.user.findMany({ where: { [column]: isPlain } })) {
      // Unless its user has changed it meanwhile, on another server.
      if (key)
        await transaction.user.updateMany({
          where: { id, [column]: key },
          data: { [column]: vault.encrypt(key) },
        });
    }
  }
}
