import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, vi } from 'vitest';
import { readMailSettings } from '../../server/platform/settings/mail';
import type { Settings } from '../../server/platform/settings/settings';

export interface ReceivedMail extends Email {
  /** From the envelope. */
  recipients: string[];
}

/** `down` turns every connection away. `hanging` takes a whole mail and never answers. */
type Condition = 'up' | 'down' | 'hanging';

const refusal = (responseCode: number) => Object.assign(new Error('No'), { responseCode });

/**
 * A real mail server on loopback, for the tests of a file. Call it before `useMarket`:
 * `const smtp = useSmtp(); const market = useMarket({}, smtp.settings);`
 */
export function useSmtp() {
  const taken = new Set<ReceivedMail>();
  const hung: ((error: Error) => void)[] = [];
  const smtp = {
    /** These two are filled in once it listens. */
    settings: {} as Partial<Settings>,
    environment: {} as Record<string, string>,
    condition: 'up' as Condition,
    /** The code with which it answers to an address. */
    refusals: new Map<string, number>(),
    received: [] as ReceivedMail[],
    /** The mails that it got while it was hanging. */
    unanswered: [] as ReceivedMail[],
    /** It is up again, and asks for the unanswered mails to be sent once more. */
    recover() {
      smtp.condition = 'up';
      smtp.unanswered = [];
      for (const answer of hung.splice(0)) answer(refusal(451));
    },
    /** Waits for a mail to this address that no earlier call has returned. */
    nextMail: (to: string, subject = /(?:)/) =>
      vi.waitFor(
        () => {
          const mail = smtp.received.find(
            (each) => !taken.has(each) && each.recipients.includes(to) && subject.test(each.subject ?? ''),
          );
          if (!mail) throw new Error(`No mail came to ${to}`);
          taken.add(mail);
          return mail;
        },
        { timeout: 20_000 },
      ),
  };

  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 1,
    onConnect: (_session, answer) => answer(smtp.condition === 'down' ? refusal(421) : null),
    onAuth: ({ username, password }, _session, answer) =>
      password === 'p@ss' ? answer(null, { user: username }) : answer(refusal(535)),
    onRcptTo({ address }, _session, answer) {
      const code = smtp.refusals.get(address);
      answer(code ? refusal(code) : null);
    },
    onData(stream, { envelope }, answer) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      void buffer(stream)
        .then((raw) => PostalMime.parse(raw))
        .then((email) => {
          const isHanging = smtp.condition === 'hanging';
          (isHanging ? smtp.unanswered : smtp.received).push({ ...email, recipients });
          if (isHanging) hung.push(answer);
          else answer();
        }, answer);
    },
  });
  // A client that is killed resets its connection.
  server.on('error', () => undefined);

  beforeAll(async () => {
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const { port } = server.server.address() as AddressInfo;
    smtp.environment.TIELINE_SMTP_URL = `smtp://tieline:p%40ss@127.0.0.1:${port}`;
    smtp.environment.TIELINE_MAIL_FROM = 'Auction Office <auctions@test.example>';
    smtp.settings.mail = readMailSettings(smtp.environment);
  });
  afterAll(() => new Promise<void>((resolve) => server.close(resolve)));
  return smtp;
}
