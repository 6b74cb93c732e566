import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { StartupError } from '../platform/startup-error';

/** Encrypts the keys that the database keeps, where `TIELINE_SECRET` is set. */
export interface Vault {
  readonly hasSecret: boolean;
  /** What to store. With no secret, that is the key itself. */
  encrypt(key: string): string;
  /** A key that was stored before there was a secret comes back as it is. */
  decrypt(stored: string): string;
}

/** No key begins like this: they are hex or base32. */
export const ENCRYPTED = 'aes-256-gcm:';

const [NONCE_BYTES, TAG_BYTES] = [12, 16];
const IF_LOST = 'If it is lost for good, see tieline rotate-key --secret-lost.';

export function openVault(secret: string | undefined): Vault {
  // The secret is long and random, so it needs no slow hash.
  const cipherKey = secret && Buffer.from(hkdfSync('sha256', secret, '', 'tieline keys at rest', 32));
  return {
    hasSecret: Boolean(cipherKey),
    encrypt(key) {
      if (!cipherKey) return key;
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv('aes-256-gcm', cipherKey, nonce);
      const body = Buffer.concat([cipher.update(key, 'utf8'), cipher.final()]);
      return ENCRYPTED + Buffer.concat([nonce, body, cipher.getAuthTag()]).toString('base64');
    },
    decrypt(stored) {
      if (!stored.startsWith(ENCRYPTED)) return stored;
      if (!cipherKey) {
        throw new StartupError(
          `The keys in this database are encrypted. Set TIELINE_SECRET to the secret that encrypted them. ${IF_LOST}`,
        );
      }
      const bytes = Buffer.from(stored.slice(ENCRYPTED.length), 'base64');
      try {
        const decipher = createDecipheriv('aes-256-gcm', cipherKey, bytes.subarray(0, NONCE_BYTES), {
          authTagLength: TAG_BYTES,
        }).setAuthTag(bytes.subarray(-TAG_BYTES));
        const body = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
        return Buffer.concat([body, decipher.final()]).toString('utf8');
      } catch {
        throw new StartupError(
          `TIELINE_SECRET does not open the keys in this database. Set it to the secret that encrypted them. ${IF_LOST}`,
        );
      }
    },
  };
}
