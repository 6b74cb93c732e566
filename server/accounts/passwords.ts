import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

// Argon2id, at the least that OWASP recommends. A hash names its own costs, so they can be raised later.
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

let decoy: Promise<string> | undefined;

/** An accented letter is one character on some keyboards and two on others, so the text is normalised. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), COSTS);
}

/** It takes as long without a hash as with one, so the delay does not tell whether an account exists. */
export async function isPassword(
  password: string,
  passwordHash: string | null | undefined,
): Promise<boolean> {
  const nobodysHash = await (decoy ??= hashPassword(randomBytes(32).toString('hex')));
  return verify(passwordHash ?? nobodysHash, password.normalize('NFKC'));
}
