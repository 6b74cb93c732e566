import { createTransport } from 'nodemailer';
import type { Mail } from '../platform/prisma-client/client';
import type { MailSettings } from '../platform/settings/mail';

export interface Failure {
  /** `refused` and `deferred` concern this one mail. `outage` concerns the mail server or our settings. */
  kind: 'refused' | 'deferred' | 'outage';
  /** In our own words: the mail server's may quote an address or the text. */
  reason: string;
}

/** It resolves to `undefined` once the mail server has taken the mail. */
export type Send = (mail: Mail, signal: AbortSignal) => Promise<Failure | undefined>;

/** For one mail. It is less than the 60 seconds for which a transaction may hold the mail's row. */
const TIME_LIMIT_MS = 45_000;

export function smtpSender({ host, port, tls, login, from }: MailSettings): Send {
  const transport = createTransport({
    host,
    port,
    secure: tls === 'implicit',
    requireTLS: tls === 'required',
    auth: login && { user: login.user, pass: login.password },
    connectionTimeout: 15_000,
    // A mail server that hangs would otherwise keep a stopping process alive.
    socketCloseTimeout: 0,
  });
  const domain = from.address.slice(from.address.lastIndexOf('@') + 1);

  return async (mail, stopping) => {
    const attempt = new AbortController();
    const abort = (): void => attempt.abort();
    const timer = setTimeout(abort, TIME_LIMIT_MS);
    stopping.addEventListener('abort', abort);
    try {
      stopping.throwIfAborted();
      await transport.sendMail({
        from,
        // As an object, so that it is never read as a list of addresses.
        to: { name: '', address: mail.to },
        subject: mail.subject.replace(/[\s\p{Cc}]+/gu, ' '),
        text: mail.text,
        // The same at each try, so that a mailbox can drop the second copy that a crash may cause.
        messageId: `<${mail.id}@${domain}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
        signal: attempt.signal,
      });
      return undefined;
    } catch (error) {
      return failureOf(error);
    } finally {
      clearTimeout(timer);
      stopping.removeEventListener('abort', abort);
    }
  };
}

const REASONS: Record<string, string> = {
  EAUTH: 'the mail server does not accept the user and password',
  EDNS: "the mail server's name cannot be found",
  ETLS: 'no secure connection to the mail server can be made',
  EENVELOPE: "the mail server does not accept the sender's address",
};

function failureOf(error: unknown): Failure {
  const {
    code = '',
    command,
    responseCode,
  } = error as { code?: string; command?: string; responseCode?: number };
  if (code === 'EENVELOPE' && command === 'API')
    return { kind: 'refused', reason: 'it is not a valid address' };
  if (responseCode && (command === 'RCPT TO' || command === 'DATA')) {
    const reason = `the mail server answers with code ${responseCode}`;
    return { kind: responseCode >= 500 ? 'refused' : 'deferred', reason };
  }
  const reason = REASONS[code] ?? 'the mail server cannot be reached, does not answer or is not trusted';
  return { kind: 'outage', reason };
}
