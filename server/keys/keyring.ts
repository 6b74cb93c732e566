import type { Clock } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Database, Queries } from '../platform/database';
import type { Duty } from '../platform/sweeper';
import { type Signer, signerOf } from './signer';
import { addKey, encryptStoredKeys, latestKey, lockKeys } from './store';
import type { Vault } from './vault';

/** Signs with the database's latest key. */
export interface Keyring extends Signer {
  refresh(queries: Queries): Promise<void>;
}

/** Makes the first key of a new database. It refuses to start on keys that the vault cannot open. */
export async function openKeyring(database: Database, vault: Vault, clock: Clock): Promise<Keyring> {
  let current = await database.$transaction(async (transaction) => {
    await lockKeys(transaction);
    const stored =
      (await latestKey(transaction))?.privateKey ??
      (await addKey(transaction, vault, await clock.now(transaction))).privateKey;
    // First, so that a wrong secret encrypts nothing.
    const signer = signerOf(vault.decrypt(stored ?? ''));
    await encryptStoredKeys(transaction, vault);
    return signer;
  });
  return {
    sign: (text) => current.sign(text),
    async refresh(queries) {
      const latest = await latestKey(queries);
      if (latest?.privateKey && latest.publicKey !== current.publicKey)
        current = signerOf(vault.decrypt(latest.privateKey));
    },
  };
}

/** Until a server has seen a rotation it signs with the old key, whose signatures stay good. */
export function followKeyRotation({ databases, signer }: Context): Duty {
  return async () => {
    await signer.refresh(databases.deadlines);
    return [];
  };
}
