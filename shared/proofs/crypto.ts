// Not WebCrypto: the webviews of older Excel have no Ed25519.
import { ed25519 } from '@noble/curves/ed25519.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Signature } from '../api/signatures';

export function hashOf(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

export function isSigned(text: string, { signingKey, signature }: Signature): boolean {
  try {
    // By RFC 8032. The library's default also takes weak keys, under which any text is signed.
    return ed25519.verify(hexToBytes(signature), utf8ToBytes(text), hexToBytes(signingKey), {
      zip215: false,
    });
  } catch {
    return false;
  }
}
