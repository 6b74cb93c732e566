import path from 'node:path';
import { expect, test } from 'vitest';
import { type Flags, readSettings } from './settings';

const DATABASE_URL = 'postgresql://user:secret@db.example/tieline';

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
  ['TIELINE_PROXIES', {}, { TIELINE_PROXIES: 'yes' }],
  ['TIELINE_FRAME_ANCESTORS', {}, { TIELINE_FRAME_ANCESTORS: 'https://a.example; script-src *' }],
])('the refusal says "%s" for %j', (words, flags, environment = {}) => {
  expect(() => readSettings('server', flags, environment)).toThrow(words);
});

test('a wrong DATABASE_URL is refused without repeating its password', () => {
  const read = () => readSettings('server', {}, { DATABASE_URL: 'mysql://user:secret@db.example' });
  expect(read).toThrow(/^DATABASE_URL(?!.*secret)/);
});
