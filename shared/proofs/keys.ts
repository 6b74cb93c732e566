import type { Signature, SigningKey } from '../api/signatures';
import { isSigned } from './crypto';
import { keyText } from './texts';

/** Enough of a key to tell it from another by eye. */
export function keyLabel(publicKey: string): string {
  return `${publicKey.slice(0, 16)}…`;
}

/** The pinned keys, and those that an unbroken chain of rotations ties to one of them, later or earlier. */
export function trustedKeys(keys: readonly SigningKey[], pinned: readonly string[]): ReadonlySet<string> {
  const trusted = new Set(pinned);
  // A set's iterator also visits what is added on the way.
  for (const signingKey of trusted) {
    for (const key of keys) {
      const vouches = (signature: string | null): boolean =>
        signature !== null && isSigned(keyText(key), { signingKey, signature });
      if (key.previousKey === signingKey && vouches(key.endorsement)) trusted.add(key.publicKey);
      if (key.publicKey === signingKey && key.previousKey && vouches(key.signature))
        trusted.add(key.previousKey);
    }
  }
  return trusted;
}

/** What is wrong with a signature, to follow the name of what bears it. */
export function signatureFault(trusted: ReadonlySet<string>, text: string, signed: Signature): string | null {
  if (!isSigned(text, signed)) return 'does not match its signature';
  if (trusted.has(signed.signingKey)) return null;
  return `is signed with the key ${keyLabel(signed.signingKey)}, for which no key that you trust vouches`;
}
