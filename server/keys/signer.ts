import { createPrivateKey, createPublicKey, generateKeyPairSync, sign } from 'node:crypto';
import type { Signature } from '../../shared/api/signatures';

/** Signs at once, with a key that is in memory, so that it adds no query and no lock to a submission. */
export interface Signer {
  sign(text: string): Signature;
}

/** PKCS #8, in hex. */
export function newPrivateKey(): string {
  return generateKeyPairSync('ed25519').privateKey.export({ format: 'der', type: 'pkcs8' }).toString('hex');
}

export function signerOf(privateKey: string): Signer & { publicKey: string } {
  const key = createPrivateKey({ key: Buffer.from(privateKey, 'hex'), format: 'der', type: 'pkcs8' });
  const publicKey = createPublicKey(key)
    .export({ format: 'der', type: 'spki' })
    .subarray(-32)
    .toString('hex');
  return {
    publicKey,
    sign: (text) => ({
      signingKey: publicKey,
      signature: sign(null, Buffer.from(text), key).toString('hex'),
    }),
  };
}
