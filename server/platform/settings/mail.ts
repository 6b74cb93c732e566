import * as z from 'zod';
import { StartupError } from '../startup-error';

export interface MailSettings {
  host: string;
  port: number;
  /** `implicit` is TLS from the first byte. The other two begin in plain text and use STARTTLS. */
  tls: 'implicit' | 'required' | 'if-offered';
  login?: { user: string; password: string };
  from: { name: string; address: string };
}

const LOOPBACK = new Set(['localhost', '127.0.0.1', '::1']);

export function readMailSettings(environment: NodeJS.ProcessEnv): MailSettings | undefined {
  const { TIELINE_SMTP_URL: url, TIELINE_MAIL_FROM: from } = environment;
  if (!url && !from) return undefined;
  if (!url || !from) {
    throw new StartupError(
      'TIELINE_SMTP_URL and TIELINE_MAIL_FROM go together. Set both, or neither to send no mail.',
      2,
    );
  }
  return { ...readMailServer(url), from: readSender(from) };
}

function readMailServer(text: string): Omit<MailSettings, 'from'> {
  try {
    const url = new URL(text);
    const host = url.hostname.replace(/^\[(.*)]$/, '$1');
    const [user, password] = [decodeURIComponent(url.username), decodeURIComponent(url.password)];
    const isWellFormed =
      /^smtps?:$/.test(url.protocol) &&
      /^[\w.:-]+$/.test(host) &&
      url.port !== '0' &&
      /^\/?$/.test(url.pathname + url.search + url.hash) &&
      !user === !password;
    if (isWellFormed) {
      const login = user ? { user, password } : undefined;
      if (url.protocol === 'smtps:') return { host, port: Number(url.port || 465), tls: 'implicit', login };
      // A password never crosses a network in plain text.
      const tls = login && !LOOPBACK.has(host) ? 'required' : 'if-offered';
      return { host, port: Number(url.port || 587), tls, login };
    }
  } catch {
    // It is no address at all, which gets the same answer.
  }
  // The value is not repeated, as it may hold a password.
  throw new StartupError(
    'TIELINE_SMTP_URL cannot be used. Write it like smtp://user:password@host:587 or smtps://host, with nothing after the port, and percent-encode signs in the password.',
    2,
  );
}

function readSender(text: string): MailSettings['from'] {
  const [, name = '', address = text.trim()] = /^\s*"?([^<>"\p{Cc}]*?)"?\s*<(.*)>\s*$/u.exec(text) ?? [];
  if (z.email({ pattern: z.regexes.html5Email }).safeParse(address).success) return { name, address };
  throw new StartupError(
    `TIELINE_MAIL_FROM ${JSON.stringify(text)} cannot be used. Write it like Auction Office <auctions@example.com>.`,
    2,
  );
}
