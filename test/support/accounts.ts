import { createHmac, randomBytes } from 'node:crypto';
import { hashPassword } from '../../server/accounts/passwords';
import { startSession } from '../../server/accounts/sessions';
import { createUser } from '../../server/accounts/users';
import { createCompany } from '../../server/companies/companies';
import type { Company, Role } from '../../shared/api/accounts';
import { eicCheckCharacter } from '../../shared/participants/eic';
import { admit } from './admit';
import { emailOf, type Market, PASSWORD } from './server';
import { Client } from './server-client';

export const NEW_PASSWORD = 'a quite different phrase';

export const newEmail = () => emailOf(`new-${randomBytes(4).toString('hex')}`);

export function eicOf(code: string) {
  const stem = `99X${code}`.toUpperCase().padEnd(15, '0');
  return stem + eicCheckCharacter(stem);
}

/** What a phone shows: RFC 6238, worked out here without the server's library. */
export function codeAt(base32Key: string, instant: number) {
  const bits = base32Key.replace(/./g, (letter) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
  );
  const key = Buffer.from(bits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2)));
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(instant / 30_000)));
  const digest = createHmac('sha1', key).update(step).digest();
  return String((digest.readUInt32BE(digest.at(-1)! & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

let passwordHash: Promise<string> | undefined;

/** A user of a test's own, signed in, whose password is `PASSWORD`. */
export async function newUser(market: Market, company: Company = market.companies.A, role: Role = 'trader') {
  const { general } = market.server.context.databases;
  const email = newEmail();
  const plan = {
    company,
    name: 'New',
    email,
    role,
    passwordHash: await (passwordHash ??= hashPassword(PASSWORD)),
  };
  const { id: userId } = await createUser(general, plan, market.clock.time);
  const { token } = await startSession(general, userId, market.clock.time);
  return { userId, email, client: new Client(market.server.url, token) };
}

/** A participant with no users, admitted to these borders. */
export async function newParticipant(market: Market, borderIds = ['AT-CZ']) {
  const { general } = market.server.context.databases;
  const code = randomBytes(4).toString('hex');
  const eic = [code, `${code}1`, `${code}2`].map(eicOf).find((it) => !it.endsWith('-'))!;
  const company = await createCompany(
    general,
    { kind: 'participant', name: `Company ${code}`, eic },
    market.clock.time,
  );
  await admit(general, [company.id], borderIds);
  return company;
}

/** Returns the app's key. The code of the present 30 seconds is then used up. */
export async function setUpAuthenticator(client: Client, now: number, password = PASSWORD) {
  const { key } = await client.call('beginSecondFactor', { body: { password } });
  await client.call('confirmSecondFactor', { body: { code: codeAt(key, now) } });
  return key;
}

export async function newApiKey(client: Client, more: object = {}) {
  const body = { name: randomBytes(4).toString('hex'), password: PASSWORD, ...more };
  const issued = await client.call('createApiKey', { body });
  return { ...issued, program: new Client(client.url, issued.key) };
}
