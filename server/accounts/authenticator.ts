import { Secret, TOTP } from 'otpauth';
import { renderSVG } from 'uqr';
import type { AuthenticatorKey } from '../../shared/api/second-factor';
import type { Vault } from '../keys/vault';
import type { Queries } from '../platform/database/database';
import { codeLimit, countAttempt, forgiveAttempt } from './limits';

export const WRONG_CODE = 'The code is wrong or has been used. Enter the next one that your app shows';

/** With the defaults of RFC 6238, which every app knows: SHA-1, six digits, 30 seconds. */
export function newAuthenticatorKey(email: string): AuthenticatorKey {
  const totp = new TOTP({ issuer: 'Tieline', label: email });
  const uri = totp.toString();
  const image = Buffer.from(renderSVG(uri, { border: 4 })).toString('base64');
  return { key: totp.secret.base32, uri, qrCode: `data:image/svg+xml;base64,${image}` };
}

/** The 30-second step whose code this is. One step either way allows for a phone's clock and for typing. */
export async function stepOf(
  queries: Queries,
  key: string,
  code: string,
  now: number,
): Promise<number | null> {
  const token = code.replace(/\s/g, '');
  if (!/^\d{6}$/.test(token)) return null;
  // The demo's clock runs ahead, and the user's phone does not.
  const timestamp = now - Number((await queries.installation.findFirstOrThrow()).clockOffsetMs);
  const drift = TOTP.validate({ token, secret: Secret.fromBase32(key), timestamp, window: 1 });
  return drift === null ? null : TOTP.counter({ timestamp }) + drift;
}

/** Whether the code is right and new. Call it outside a transaction, whose undoing would also undo the count. */
export async function takeCode(
  queries: Queries,
  vault: Vault,
  { id, totpKey }: { id: string; totpKey: string },
  code: string,
  now: number,
): Promise<boolean> {
  await countAttempt(queries, codeLimit(totpKey), now);
  const step = await stepOf(queries, vault.decrypt(totpKey), code, now);
  if (step === null) return false;
  const { count } = await queries.user.updateMany({
    where: { id, totpKey, totpLastStep: { lt: step } },
    data: { totpLastStep: step },
  });
  if (count > 0) await forgiveAttempt(queries, codeLimit(totpKey));
  return count > 0;
}
