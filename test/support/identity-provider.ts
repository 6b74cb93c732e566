import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';
import { beforeAll } from 'vitest';
import { makeCertificate } from './certificate';
import { removeFolder, scratchFolder } from './server-command';

export const CLIENT_SECRET = 'the client secret of the tests';

// Its own pages would fetch fonts from the internet.
const LOGIN_PAGE = `<!doctype html><title>Example Login</title><link rel="icon" href="data:,">
<form method="post"><label>Account <input name="account"></label><button>Continue</button></form>`;

let tls: { cert: Buffer; key: Buffer } | undefined;
let signingKey: object | undefined;

function certificate() {
  const folder = scratchFolder();
  const { cert, key } = makeCertificate(folder);
  removeFolder(folder);
  return { cert, key };
}

/** A real OpenID provider on loopback, over HTTPS. Whoever types an account's name is signed in as it. */
export async function startIdentityProvider() {
  const server = https.createServer((tls ??= certificate()));
  // This process trusts it until it stops, as a server would by NODE_EXTRA_CA_CERTS.
  const agentOptions = https.globalAgent.options;
  https.globalAgent.options = { ...agentOptions, ca: tls.cert };
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const issuer = `https://${host}`;
  const accounts = new Map<string, object>();
  const redirectUris = new Set<string>();
  signingKey ??= generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

  function createProvider() {
    const provider = new Provider(issuer, {
      clients: [
        { client_id: 'tieline', client_secret: CLIENT_SECRET, redirect_uris: ['https://none.example'] },
      ],
      jwks: { keys: [signingKey!] },
      cookies: { keys: ['for tests only'] },
      claims: { email: ['email', 'email_verified'] },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts.get(sub) }) }),
      renderError: (context, { error }) => void (context.body = error),
    });
    // A company's address is known only once a test has made the company.
    provider.Client.prototype.redirectUriAllowed = (uri: string) => redirectUris.has(uri);
    const answer = provider.callback();
    return async (request: IncomingMessage, response: ServerResponse) => {
      // As some large providers send it. It cuts a popup off from its opener.
      if (running.cutsOpener) response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
      if (!request.url!.startsWith('/interaction/')) return answer(request, response);
      if (request.method === 'GET')
        return void response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
      const accountId = new URLSearchParams(await text(request)).get('account')!;
      if (!accounts.has(accountId))
        return provider.interactionFinished(request, response, { error: 'access_denied' });
      const grant = new provider.Grant({ accountId, clientId: 'tieline' });
      grant.addOIDCScope('openid email');
      await provider.interactionFinished(request, response, {
        login: { accountId },
        consent: { grantId: await grant.save() },
      });
    };
  }
  const handle = createProvider();
  server.on('connection', () => running.connections++);
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    if (!running.intercept?.(request, response)) void handle(request, response);
  });

  const running = {
    host,
    issuer,
    /** The claims of each account, by its subject. */
    accounts,
    connections: 0,
    cutsOpener: false,
    /** Answers in the provider's place, where it returns something. */
    intercept: undefined as ((request: IncomingMessage, response: ServerResponse) => unknown) | undefined,
    register: (redirectUri: string) => void redirectUris.add(redirectUri),
    /** Does what a browser would, and returns the address to which it is sent back. */
    async visit(url: string, account: string) {
      const cookies: string[] = [];
      while (url.startsWith(issuer)) {
        const isLogin = url.includes('/interaction/');
        const request = https.request(url, {
          method: isLogin ? 'POST' : 'GET',
          headers: { cookie: cookies.join('; ') },
        });
        const [reply] = (await once(request.end(isLogin ? `account=${account}` : ''), 'response')) as [
          IncomingMessage,
        ];
        const page = await text(reply);
        if (!reply.headers.location) throw new Error(`The provider answered ${reply.statusCode!}: ${page}`);
        cookies.unshift(...(reply.headers['set-cookie'] ?? []).map((cookie) => cookie.split(';')[0]!));
        url = new URL(reply.headers.location, url).href;
      }
      return url;
    },
    stop() {
      server.close().closeAllConnections();
      https.globalAgent.options = agentOptions;
    },
  };
  return running;
}

export type TestProvider = Awaited<ReturnType<typeof startIdentityProvider>>;

/** One provider for the tests of a file, and the list by which a server's settings allow it. Call it before `useMarket`. */
export function useIdentityProvider() {
  const used = { privateProviders: [] as string[] } as { privateProviders: string[]; provider: TestProvider };
  beforeAll(async () => {
    used.provider = await startIdentityProvider();
    used.privateProviders.push(used.provider.host);
    return () => used.provider.stop();
  });
  return used;
}
