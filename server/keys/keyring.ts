import type { Signature } from '../../shared/api/signatures';
import { trustedKeys } from '../../shared/proofs/keys';
import type { Clock } from '../platform/clock';
import type { Database, Databases, Queries } from '../platform/database/database';
import type { Statements } from '../platform/database/statements';
import type { Duty } from '../platform/sweeper';
import { isGoodSignature, type Signer, signerOf } from './signer';
import { addKey, encryptStoredKeys, latestKey, listKeys, lockKeys } from './store';
import type { Vault } from './vault';

/** Signs with the database's latest key. */
export interface Keyring extends Signer {
  refresh(queries: Queries): Promise<void>;
  /** Whether that key made this signature, or one that rotations tie to it. Any other may have been slipped in. */
  hasSigned(statements: Statements, text: string, signed: Signature): Promise<boolean>;
}

function keyInUse(privateKey: string): ReturnType<typeof signerOf> & { trusted: ReadonlySet<string> } {
  const signer = signerOf(privateKey);
  return { ...signer, trusted: new Set([signer.publicKey]) };
}

/** Makes the first key of a new database. It refuses to start on keys that the vault cannot open. */
export async function openKeyring(database: Database, vault: Vault, clock: Clock): Promise<Keyring> {
  let current = await database.$transaction(async (transaction) => {
    await lockKeys(transaction);
    const stored =
      (await latestKey(transaction))?.privateKey ??
      (await addKey(transaction, vault, await clock.now(transaction))).privateKey;
    // First, so that a wrong secret encrypts nothing.
    const signer = keyInUse(vault.decrypt(stored ?? ''));
    await encryptStoredKeys(transaction, vault);
    return signer;
  });
  return {
    sign: (text) => current.sign(text),
    async refresh(queries) {
      const latest = await latestKey(queries);
      if (latest?.privateKey && latest.publicKey !== current.publicKey)
        current = keyInUse(vault.decrypt(latest.privateKey));
    },
    async hasSigned(statements, text, signed) {
      const key = current;
      // Another server may be signing with a new key already.
      if (!key.trusted.has(signed.signingKey))
        key.trusted = trustedKeys((await listKeys(statements)).keys, [key.publicKey]);
      return key.trusted.has(signed.signingKey) && isGoodSignature(text, signed);
    },
  };
}

/** Until a server has seen a rotation it signs with the old key, whose signatures stay good. */
export function followKeyRotation({ databases, signer }: { databases: Databases; signer: Keyring }): Duty {
  return async () => {
    await signer.refresh(databases.deadlines);
    return [];
  };
}
