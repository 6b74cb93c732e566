import { createPrivateKey, createPublicKey, generateKeyPairSync, sign, verify } from 'node:crypto';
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

/** As the checkers' `isSigned`, which is too slow for a gate. */
export function isGoodSignature(text: string, { signingKey, signature }: Signature): boolean {
  const x = Buffer.from(signingKey, 'hex').toString('base64url');
  const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
  return verify(null, Buffer.from(text), key, Buffer.from(signature, 'hex'));
}
