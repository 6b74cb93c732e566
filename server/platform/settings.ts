import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import tls from 'node:tls';
import type { LevelWithSilent } from 'pino';
import * as z from 'zod';
import { type MailSettings, readMailSettings } from './settings-mail';
import { errorCode, StartupError } from './startup-error';

export type Mode = 'server' | 'demo';

export interface Flags {
  port?: string;
  host?: string;
  dataDir?: string;
  tlsCert?: string;
  tlsKey?: string;
  publicUrl?: string;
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
  const host = read('--host', flags.host, hostSchema, 'Give an address of this machine, such as 0.0.0.0');
  const dataDir = read('--data-dir', flags.dataDir, z.string().min(1), 'Name a folder');
  const logLevel = variable('TIELINE_LOG_LEVEL', z.enum(LOG_LEVELS), `Use ${LOG_LEVELS.join(', ')}`);
  return {
    mode,
    host: (isDemo ? undefined : host) ?? '127.0.0.1',
    port: read('--port', flags.port, wholeUpTo(65_535), 'Give 1 to 65535, or 0 for any free port') ?? 3000,
    dataDir: path.resolve(dataDir ?? path.join('.tieline', mode)),
    databaseUrl: isDemo ? undefined : readDatabaseUrl(environment.DATABASE_URL),
    tls: readTls(flags),
    publicUrl: read(
      '--public-url',
      flags.publicUrl,
      originSchema,
      'Give an address with no path, such as https://auctions.example.com',
    ),
    logLevel: logLevel ?? (isDemo ? 'error' : 'info'),
    frameAncestors:
      variable('TIELINE_FRAME_ANCESTORS', ancestorsSchema, 'List sites such as https://*.example.com') ?? [],
    proxies: variable('TIELINE_PROXIES', wholeUpTo(10), 'Give the number of reverse proxies, such as 1') ?? 0,
    mail: isDemo ? undefined : readMailSettings(environment),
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

function readTls({ tlsCert, tlsKey }: Flags): Settings['tls'] {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (tlsCert === undefined || tlsKey === undefined) {
    throw new StartupError('--tls-cert and --tls-key go together. Give both, or neither for plain HTTP.', 2);
  }
  const pair = { cert: readFile('--tls-cert', tlsCert), key: readFile('--tls-key', tlsKey) };
  try {
    tls.createSecureContext(pair);
    return pair;
  } catch {
    throw new StartupError(
      '--tls-cert and --tls-key are not a certificate and its key. Give two PEM files, the key with no passphrase.',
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
