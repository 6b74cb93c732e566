import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import tls from 'node:tls';
import type { LevelWithSilent } from 'pino';
import * as z from 'zod';
import { type MailSettings, readMailSettings } from './mail';
import { errorCode, StartupError } from '../startup-error';

export type Mode = 'server' | 'demo';

export interface Flags {
  port?: string;
  host?: string;
  dataDir?: string;
  tlsCert?: string;
  tlsKey?: string;
  publicUrl?: string;
}

/** The most in ten seconds, on all servers together; of `streams`, the most at once. */
export interface Limits {
  /** Of one user. */
  submissions: number;
  /** Of one user, besides submissions. */
  requests: number;
  /** From one network address, with no valid token. */
  anonymous: number;
  /** Of one user. */
  streams: number;
}

export interface Settings {
  mode: Mode;
  host: string;
  port: number;
  dataDir: string;
  /** Without one, PostgreSQL is embedded in the data folder. */
  databaseUrl?: string;
  tls?: { cert: Buffer; key: Buffer };
  /** An origin, with no slash at the end. */
  publicUrl?: string;
  logLevel: LevelWithSilent;
  /** Sites that may frame the pane, besides Office's own. */
  frameAncestors: string[];
  /** How many reverse proxies stand in front, and are believed about the client's address. */
  proxies: number;
  /** Without these, no mail is sent. */
  mail?: MailSettings;
  /** The hosts of identity providers that may be at private addresses, with their ports unless 443. */
  privateProviders: string[];
  limits: Limits;
  /** Where the metrics listen. Without it there are none. */
  metrics?: { host: string; port: number };
  /** Encrypts the signing keys and the authenticator keys in the database. */
  secret?: string;
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const HOST_NAME = /^[a-z0-9]([a-z0-9._-]*[a-z0-9])?$/i;

const wholeUpTo = (most: number): z.ZodType<number, string> =>
  z.string().regex(/^\d+$/).transform(Number).pipe(z.number().max(most));
const hostSchema = z.string().refine((host) => net.isIP(host) !== 0 || HOST_NAME.test(host));
const originSchema = z
  .url({ protocol: /^https?$/ })
  .transform((text) => new URL(text))
  .refine(
    (url) => url.href === `${url.origin}/` && (HOST_NAME.test(url.hostname) || url.hostname.startsWith('[')),
  )
  .transform((url) => url.origin);
const ancestorsSchema = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter(Boolean))
  .pipe(z.array(z.string().regex(/^https:\/\/(\*\.)?[a-z0-9.-]+(:\d+)?$/i)));
const hostsSchema = z
  .string()
  .transform((text) =>
    text
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean),
  )
  .pipe(
    z.array(
      z
        .string()
        .regex(/^[a-z0-9.-]+(:\d+)?$/)
        .transform((host) => host.replace(/:443$/, '')),
    ),
  );
const limitSchema = wholeUpTo(1_000_000_000).refine((limit) => limit > 0);
const listenSchema = z
  .string()
  .transform((text) => /^(?:\[?(?<host>.+?)\]?:)?(?<port>\d+)$/.exec(text)?.groups)
  .pipe(z.object({ host: hostSchema.default('127.0.0.1'), port: wholeUpTo(65_535) }));

// Not TIELINE_PORT, which Kubernetes sets by itself for a service named tieline.
export const FLAG_VARIABLES: Record<keyof Flags, string> = {
  host: 'TIELINE_LISTEN_HOST',
  port: 'TIELINE_LISTEN_PORT',
  dataDir: 'TIELINE_DATA_DIR',
  publicUrl: 'TIELINE_PUBLIC_URL',
  tlsCert: 'TIELINE_TLS_CERT',
  tlsKey: 'TIELINE_TLS_KEY',
};

/** A flag's value or else its variable's, with the name to blame for it. */
type Given = (flag: keyof Flags) => [name: string, text: string | undefined];

function read<T>(
  name: string,
  text: string | undefined,
  schema: z.ZodType<T>,
  remedy: string,
): T | undefined {
  if (text === undefined) return undefined;
  const reading = schema.safeParse(text);
  if (reading.success) return reading.data;
  throw new StartupError(`${name} ${JSON.stringify(text)} cannot be used. ${remedy}.`, 2);
}

/** Checks every flag and environment variable before anything is started. */
export function readSettings(mode: Mode, flags: Flags, environment: NodeJS.ProcessEnv): Settings {
  // An empty variable counts as none: that is how a compose file or a service unit leaves one out.
  const variable = <T>(name: string, schema: z.ZodType<T>, remedy: string): T | undefined =>
    read(name, environment[name] || undefined, schema, remedy);
  const isDemo = mode === 'demo';
  const given: Given = (flag) => {
    const text = isDemo ? undefined : environment[FLAG_VARIABLES[flag]];
    if (text && flags[flag] === undefined) return [FLAG_VARIABLES[flag], text];
    return [`--${flag.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`, flags[flag]];
  };
  const limit = (name: string): number | undefined => variable(name, limitSchema, 'Give a number above 0');
  const host = read(...given('host'), hostSchema, 'Give an address of this machine, such as 0.0.0.0');
  const dataDir = read(...given('dataDir'), z.string().min(1), 'Name a folder');
  const logLevel = variable('TIELINE_LOG_LEVEL', z.enum(LOG_LEVELS), `Use ${LOG_LEVELS.join(', ')}`);
  return {
    mode,
    host: (isDemo ? undefined : host) ?? '127.0.0.1',
    port: read(...given('port'), wholeUpTo(65_535), 'Give 1 to 65535, or 0 for any free port') ?? 3000,
    dataDir: path.resolve(dataDir ?? path.join('.tieline', mode)),
    databaseUrl: isDemo ? undefined : readDatabaseUrl(environment.DATABASE_URL),
    tls: readTls(given),
    publicUrl: read(
      ...given('publicUrl'),
      originSchema,
      'Give an address with no path, such as https://auctions.example.com',
    ),
    logLevel: logLevel ?? (isDemo ? 'error' : 'info'),
    frameAncestors:
      variable('TIELINE_FRAME_ANCESTORS', ancestorsSchema, 'List sites such as https://*.example.com') ?? [],
    proxies: variable('TIELINE_PROXIES', wholeUpTo(10), 'Give the number of reverse proxies, such as 1') ?? 0,
    mail: isDemo ? undefined : readMailSettings(environment),
    privateProviders:
      variable('TIELINE_PRIVATE_PROVIDERS', hostsSchema, 'List hosts such as login.example.com:8443') ?? [],
    limits: {
      submissions: limit('TIELINE_LIMIT_SUBMISSIONS') ?? 1_000,
      requests: limit('TIELINE_LIMIT_REQUESTS') ?? 3_000,
      anonymous: limit('TIELINE_LIMIT_ANONYMOUS') ?? 10_000,
      streams: limit('TIELINE_LIMIT_STREAMS') ?? 50,
    },
    metrics: variable(
      'TIELINE_METRICS_LISTEN',
      listenSchema,
      'Give a port or an address, such as 0.0.0.0:9464',
    ),
    secret: isDemo ? undefined : readSecret(environment.TIELINE_SECRET),
  };
}

function readDatabaseUrl(text: string | undefined): string | undefined {
  if (!text) return undefined;
  if (/^postgres(ql)?:\/\//.test(text)) return text;
  // The value is not repeated, as it may hold a password.
  throw new StartupError(
    'DATABASE_URL cannot be used. Write it like postgresql://user:password@host/database.',
    2,
  );
}

function readSecret(text: string | undefined): string | undefined {
  if (!text) return undefined;
  if (text.length >= 32) return text;
  throw new StartupError(
    'TIELINE_SECRET is too short. Give 32 random characters or more, such as from openssl rand -hex 32.',
    2,
  );
}

function readTls(given: Given): Settings['tls'] {
  const [[certName, tlsCert], [keyName, tlsKey]] = [given('tlsCert'), given('tlsKey')];
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (tlsCert === undefined || tlsKey === undefined) {
    throw new StartupError(
      `${certName} and ${keyName} go together. Give both, or neither for plain HTTP.`,
      2,
    );
  }
  const pair = { cert: readFile(certName, tlsCert), key: readFile(keyName, tlsKey) };
  try {
    tls.createSecureContext(pair);
    return pair;
  } catch {
    throw new StartupError(
      `${certName} and ${keyName} are not a certificate and its key. Give two PEM files, the key with no passphrase.`,
      2,
    );
  }
}

function readFile(flag: string, file: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw new StartupError(`${flag} ${file} cannot be read (${errorCode(error)}). Check the path.`, 2);
  }
}
