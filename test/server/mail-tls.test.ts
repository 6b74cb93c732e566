import { execFile } from 'node:child_process';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { smtpSender } from '../../server/mail/smtp';
import type { Mail } from '../../server/platform/prisma-client/client';
import type { MailSettings } from '../../server/platform/settings/mail';
import { projectRoot } from '../../tools/project.js';
import { hasOpenSsl, makeCertificate } from '../support/certificate';
import { removeFolder, scratchFolder } from '../support/server-command';

const MAIL = { id: 'one', to: 'trader@test.example', subject: 'Result', text: 'Cleared' } as Mail;

const folder = scratchFolder();
let certificate: ReturnType<typeof makeCertificate>;
const servers: SMTPServer[] = [];
let heard: string[] = [];

beforeEach(({ skip }) => {
  skip(!hasOpenSsl, 'It needs openssl');
  heard = [];
});
beforeAll(() => {
  if (hasOpenSsl) certificate = makeCertificate(folder);
});
afterAll(async () => {
  await Promise.all(servers.map((server) => new Promise<void>((resolve) => server.close(resolve))));
  removeFolder(folder);
});

/** Starts a mail server that would take a password even in plain text, and gives the settings for it. */
async function mailServer(tls: MailSettings['tls'], options: SMTPServerOptions = {}): Promise<MailSettings> {
  const server = new SMTPServer({
    secure: tls === 'implicit',
    cert: certificate.cert,
    key: certificate.key,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username }, { secure }, answer) {
      heard.push(`${tls}: password ${secure ? 'over TLS' : 'in plain text'}`);
      answer(null, { user: username });
    },
    onData(stream, _session, answer) {
      void text(stream).then((mail) => {
        heard.push(`${tls}: ${/^Subject: (.*)/m.exec(mail)![1]!}`);
        answer();
      });
    },
    ...options,
  });
  // A client that does not trust the certificate hangs up.
  servers.push(server.on('error', () => undefined));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.server.address() as AddressInfo;
  const from = { name: '', address: 'auctions@test.example' };
  return { host: '127.0.0.1', port, tls, login: { user: 'tieline', password: 'secret' }, from };
}

const KINDS = ['implicit', 'required', 'if-offered'] as const;

test('delivers over TLS and STARTTLS to a server whose authority NODE_EXTRA_CA_CERTS names', async () => {
  const all = await Promise.all(KINDS.map((tls) => mailServer(tls)));
  // In a process of its own, since Node reads that variable only as it starts.
  const program = `
    import { smtpSender } from './server/mail/smtp';
    for (const settings of ${JSON.stringify(all)})
      console.log(await smtpSender(settings)(${JSON.stringify(MAIL)}, new AbortController().signal));`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', '--input-type=module', '--eval', program],
    {
      cwd: projectRoot,
      env: { ...process.env, NODE_EXTRA_CA_CERTS: certificate.certFile, FORCE_COLOR: '0' },
    },
  );
  expect(stdout).toBe('undefined\n'.repeat(3));
  expect(heard).toEqual(KINDS.flatMap((tls) => [`${tls}: password over TLS`, `${tls}: Result`]));
});

const send = (settings: MailSettings) => smtpSender(settings)(MAIL, new AbortController().signal);

test.each(KINDS)('gives nothing to a server that is not trusted, with TLS %s', async (tls) => {
  const failure = await send(await mailServer(tls));
  expect(failure).toEqual({ kind: 'outage', reason: expect.stringMatching(/secure|trusted/) as string });
  expect(heard).toEqual([]);
});

test('gives nothing to a server that lacks STARTTLS where it is required', async () => {
  const failure = await send(await mailServer('required', { disabledCommands: ['STARTTLS'] }));
  expect(failure).toEqual({ kind: 'outage', reason: 'no secure connection to the mail server can be made' });
  expect(heard).toEqual([]);
});
