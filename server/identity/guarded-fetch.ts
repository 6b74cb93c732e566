import dns from 'node:dns';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import https from 'node:https';
import net from 'node:net';
import type { CustomFetch } from 'openid-client';
import { isPublicAddress } from './public-address';

const MAX_REPLY_BYTES = 512 * 1024;

const refused = (code: string): Error =>
  Object.assign(new Error('A request to a provider was refused'), { code });

/** Judged as the socket connects, so a name cannot answer with one address now and another later. */
const publicLookup: net.LookupFunction = (hostname, options, done) => {
  dns.lookup(hostname, options, (error, found, family) => {
    if (error) {
      done(error, []);
      return;
    }
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    done(addresses.every(isPublicAddress) ? null : refused('PRIVATE_ADDRESS'), found, family);
  });
};

async function readReply(reply: IncomingMessage): Promise<Response> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of reply as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > MAX_REPLY_BYTES) throw refused('REPLY_TOO_LARGE');
    chunks.push(chunk);
  }
  const headers = Object.entries(reply.headers).map(([name, value]): [string, string] => [
    name,
    String(value),
  ]);
  return new Response(bytes > 0 ? Buffer.concat(chunks) : null, { status: reply.statusCode, headers });
}

/**
 * A company's administrator chooses these addresses, and must not reach the office's own network through them. So
 * it is HTTPS to public addresses only, but for the hosts that are named, and it follows no redirect.
 */
export function guardedFetch(privateHosts: readonly string[]): CustomFetch {
  return async (address, { method, headers, body, signal }) => {
    const url = new URL(address);
    const isNamed = privateHosts.includes(url.host);
    const bareHost = url.hostname.replace(/^\[|\]$/g, '');
    if (url.protocol !== 'https:') throw refused('NOT_HTTPS');
    // An address in figures is never looked up.
    if (!isNamed && net.isIP(bareHost) && !isPublicAddress(bareHost)) throw refused('PRIVATE_ADDRESS');
    const request = https.request(url, {
      method,
      // A connection that was kept would be used again without a lookup.
      headers: { ...headers, connection: 'close' },
      signal,
      lookup: isNamed ? undefined : publicLookup,
    });
    // After the reply has begun, a failure shows in reading it.
    request.on('error', () => undefined).end(body instanceof URLSearchParams ? body.toString() : undefined);
    const [reply] = (await once(request, 'response')) as [IncomingMessage];
    return readReply(reply);
  };
}
