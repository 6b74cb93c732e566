import path from 'node:path';
import { expect, test } from 'vitest';
import { type Flags, readSettings } from './settings';
import { KNOWN_VARIABLES, settingsWarnings } from './warnings';

const DATABASE_URL = 'postgresql://user:secret@db.example/tieline';
const MAIL = { TIELINE_SMTP_URL: 'smtp://mail.example', TIELINE_MAIL_FROM: 'auctions@office.example' };

test('the demo and the server have folders of their own, and the demo ignores DATABASE_URL and any host', () => {
  expect(readSettings('server', { host: '0.0.0.0' }, { DATABASE_URL })).toMatchObject({
    host: '0.0.0.0',
    port: 3000,
    dataDir: path.resolve('.tieline/server'),
    databaseUrl: DATABASE_URL,
  });
  expect(readSettings('demo', { host: '0.0.0.0' }, { DATABASE_URL })).toMatchObject({
    host: '127.0.0.1',
    dataDir: path.resolve('.tieline/demo'),
    databaseUrl: undefined,
  });
});

test('a public address loses its final slash', () => {
  expect(readSettings('server', { publicUrl: 'https://Auctions.example:8443/' }, {}).publicUrl).toBe(
    'https://auctions.example:8443',
  );
});

test.each<[string, Flags, Record<string, string>?]>([
  ['--port', { port: '65536' }],
  ['--port', { port: '' }],
  ['--port', { port: '80.5' }],
  ['--host', { host: 'a b' }],
  ['--data-dir', { dataDir: '' }],
  ['--public-url', { publicUrl: 'auctions.example' }],
  ['--public-url', { publicUrl: 'https://auctions.example/tieline' }],
  ['--public-url', { publicUrl: 'https://a&b.example' }],
  ['go together', { tlsCert: 'cert.pem' }],
  ['--tls-cert missing.pem cannot be read', { tlsCert: 'missing.pem', tlsKey: 'missing.pem' }],
  ['not a certificate', { tlsCert: import.meta.filename, tlsKey: import.meta.filename }],
  ['TIELINE_LOG_LEVEL', {}, { TIELINE_LOG_LEVEL: 'loud' }],
  ['TIELINE_LISTEN_PORT "', {}, { TIELINE_LISTEN_PORT: 'http' }],
  ['TIELINE_LIMIT_STREAMS', {}, { TIELINE_LIMIT_STREAMS: '0' }],
  ['TIELINE_METRICS_LISTEN', {}, { TIELINE_METRICS_LISTEN: 'yes' }],
  ['TIELINE_PROXIES', {}, { TIELINE_PROXIES: 'yes' }],
  ['TIELINE_FRAME_ANCESTORS', {}, { TIELINE_FRAME_ANCESTORS: 'https://a.example; script-src *' }],
  ['go together', {}, { TIELINE_MAIL_FROM: MAIL.TIELINE_MAIL_FROM }],
  ['TIELINE_SMTP_URL cannot', {}, { ...MAIL, TIELINE_SMTP_URL: 'smtp://' }],
  ['TIELINE_SMTP_URL cannot', {}, { ...MAIL, TIELINE_SMTP_URL: 'mail.example:25' }],
  ['TIELINE_SMTP_URL cannot', {}, { ...MAIL, TIELINE_SMTP_URL: 'smtp://mail.example?ignoreTLS=true' }],
  ['TIELINE_MAIL_FROM "', {}, { ...MAIL, TIELINE_MAIL_FROM: 'Auction Office' }],
  ['TIELINE_MAIL_FROM "', {}, { ...MAIL, TIELINE_MAIL_FROM: 'A\nBcc: b <a@office.example>' }],
])('the refusal says "%s" for %j', (words, flags, environment = {}) => {
  expect(() => readSettings('server', flags, environment)).toThrow(words);
});

test('mail goes out only where it is set, and never from the demo', () => {
  expect(readSettings('server', {}, {}).mail).toBeUndefined();
  expect(readSettings('demo', {}, MAIL).mail).toBeUndefined();
});

test.each([
  ['smtp://mail.example:25', { port: 25, tls: 'if-offered', login: undefined }],
  ['smtp://me:p%40ss@mail.example', { port: 587, tls: 'required', login: { user: 'me', password: 'p@ss' } }],
  ['smtps://mail.example', { port: 465, tls: 'implicit' }],
])('%s is read', (TIELINE_SMTP_URL, expected) => {
  expect(readSettings('server', {}, { ...MAIL, TIELINE_SMTP_URL }).mail).toMatchObject(expected);
});

test.each(['DATABASE_URL', 'TIELINE_SMTP_URL'])(
  'a wrong %s is refused without repeating its password',
  (name) => {
    const read = () => readSettings('server', {}, { ...MAIL, [name]: 'mysql://user:secret@db.example' });
    expect(read).toThrow(new RegExp(`^${name}(?!.*secret)`));
  },
);

test('a variable stands in for a flag that is not given, but not in the demo', () => {
  const environment = { TIELINE_LISTEN_PORT: '8080', TIELINE_LISTEN_HOST: '::', TIELINE_DATA_DIR: '/data' };
  expect(readSettings('server', { port: '81' }, environment)).toMatchObject({ port: 81, host: '::' });
  expect(readSettings('demo', {}, environment).dataDir).toBe(path.resolve('.tieline/demo'));
});

test.each([
  ['9464', '127.0.0.1'],
  ['0.0.0.0:9464', '0.0.0.0'],
  ['[::]:9464', '::'],
])('the metrics listen on %s', (TIELINE_METRICS_LISTEN, host) => {
  expect(readSettings('server', {}, { TIELINE_METRICS_LISTEN }).metrics).toEqual({ host, port: 9464 });
});

test.each<[Record<string, string>, RegExp]>([
  [{ TIELINE_SMPT_URL: 'secret' }, /^TIELINE_SMPT_URL is not a setting(?!.*secret)/],
  [{ TIELINE_LISTEN_HOST: '0.0.0.0' }, /unencrypted/],
  [{ TIELINE_PUBLIC_URL: 'https://a.example' }, /Set TIELINE_PROXIES/],
  [{ TIELINE_PUBLIC_URL: 'https://a.example', TIELINE_PROXIES: '1', TIELINE_LISTEN_HOST: '::' }, /^$/],
])('%j is warned of with %s', (environment, warning) => {
  expect(settingsWarnings(readSettings('server', {}, environment), environment).join()).toMatch(warning);
});

test('no variable that the settings read is warned of as unknown', () => {
  const read: string[] = [];
  readSettings('server', {}, new Proxy({}, { get: (_, name) => void read.push(String(name)) }));
  expect(read.filter((name) => !KNOWN_VARIABLES.includes(name))).toEqual(['DATABASE_URL']);
});
