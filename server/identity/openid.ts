import * as client from 'openid-client';
import * as z from 'zod';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { guardedFetch } from './guarded-fetch';

export interface Registration {
  issuer: string;
  clientId: string;
  /** In plain text. */
  clientSecret?: string;
}

/** What ties an answer to the one sign-in that asked for it. */
export interface Binding {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Vouching {
  subject: string;
  verifiedEmail: string | null;
}

const TIMEOUT_SECONDS = 10;
const subjectSchema = z.string().regex(/^[ -~]{1,255}$/);

/** Nothing that the provider wrote is passed on but a plain code: the address may be anybody's. */
function failure({ log }: Context, error: unknown, sentence: string): Refusal {
  log.warn({ error }, 'An identity provider failed');
  const code = z.object({ error: z.string().regex(/^[a-z_]{1,40}$/) }).safeParse(error).data?.error;
  return new Refusal('provider-failed', code ? `${sentence} It said "${code}".` : sentence);
}

export async function discover(
  context: Context,
  { issuer, clientId, clientSecret }: Registration,
): Promise<client.Configuration> {
  const authenticate: client.ClientAuth = (server, ...request) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const withSecret = takesPost ? client.ClientSecretPost : client.ClientSecretBasic;
    (clientSecret ? withSecret(clientSecret) : client.None())(server, ...request);
  };
  try {
    const configuration = await client.discovery(new URL(issuer), clientId, undefined, authenticate, {
      [client.customFetch]: guardedFetch(context.privateProviders),
      timeout: TIMEOUT_SECONDS,
      execute: [client.enableNonRepudiationChecks],
    });
    // The library lets an issuer for many tenants pass, and any of those could then vouch for our users.
    if (new URL(configuration.serverMetadata().issuer).href !== new URL(issuer).href) throw new RangeError();
    // It throws unless the provider has a page to sign in on, over HTTPS.
    client.buildAuthorizationUrl(configuration, {});
    return configuration;
  } catch (error) {
    throw failure(
      context,
      error,
      'No OpenID provider answers as this issuer. Its address must be exact, and public unless the auction office has allowed it.',
    );
  }
}

export async function authorizationUrl(
  configuration: client.Configuration,
  { state, nonce, verifier }: Binding,
  redirectUri: string,
  email: string,
): Promise<string> {
  return client.buildAuthorizationUrl(configuration, {
    redirect_uri: redirectUri,
    scope: 'openid email',
    state,
    nonce,
    code_challenge: await client.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    login_hint: email,
    // Or whoever sits down at a trader's desk would be let in on the provider's cookie.
    prompt: 'login',
  }).href;
}

// Microsoft Entra ID says so in a claim of its own.
const verifiedEmail = ({ email, email_verified, xms_edov }: Record<string, unknown>): string | null =>
  (email_verified === true || xms_edov === true) && typeof email === 'string' && /^[!-~]+$/.test(email)
    ? email.toLowerCase()
    : null;

/** Exchanges the code, and checks the ID token's signature, issuer, audience, age and nonce. No token is kept. */
export async function redeemAnswer(
  context: Context,
  configuration: client.Configuration,
  { state, nonce, verifier }: Binding,
  returnedTo: URL,
): Promise<Vouching> {
  try {
    const tokens = await client.authorizationCodeGrant(configuration, returnedTo, {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    });
    const claims = tokens.claims();
    const subject = subjectSchema.parse(claims?.sub);
    const isElsewhere = claims?.email === undefined && configuration.serverMetadata().userinfo_endpoint;
    const profile = isElsewhere
      ? await client.fetchUserInfo(configuration, tokens.access_token, subject)
      : claims;
    return { subject, verifiedEmail: verifiedEmail(profile ?? {}) };
  } catch (error) {
    throw failure(
      context,
      error,
      "Your company's identity provider did not confirm the sign-in. Try again, or ask your company's administrator.",
    );
  }
}
