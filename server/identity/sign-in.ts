import { randomBytes } from 'node:crypto';
import type { NewSession } from '../../shared/api/accounts';
import type {
  ProviderAnswer,
  ProviderSignIn,
  ProviderSignInRequest,
} from '../../shared/api/identity-provider';
import { MINUTE_MS } from '../../shared/calendar/market-time';
import { lockAccounts, record } from '../accounts/command';
import { countAttempt, forgiveAttempt, providerSearchLimit, providerSignInLimit } from '../accounts/limits';
import { hashOfCode } from '../accounts/links';
import { requireCode, startSession } from '../accounts/sessions';
import { normalEmail } from '../accounts/users';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { IdentityProvider, ProviderSignIn as StoredSignIn } from '../platform/prisma-client/client';
import { sha256 } from '../platform/sha256';
import { admitInvited, matchUser } from './match';
import { authorizationUrl, discover, redeemAnswer, type Vouching } from './openid';
import { redirectUriOf } from './provider';

const SIGN_IN_MS = 10 * MINUTE_MS;

const randomText = (): string => randomBytes(32).toString('base64url');
const over = (): Refusal =>
  new Refusal('link-not-valid', 'This sign-in is over. Begin it again in the pane.');

async function findProvider(
  queries: Queries,
  request: ProviderSignInRequest,
): Promise<{ provider: IdentityProvider; email: string; invitationHash: string | null }> {
  const invitationHash = 'linkCode' in request ? hashOfCode(request.linkCode) : null;
  const person =
    'email' in request
      ? await queries.user.findUnique({ where: { email: normalEmail(request.email) ?? '' } })
      : await queries.invitation.findUnique({ where: { codeHash: invitationHash ?? '' } });
  const provider =
    person && (await queries.identityProvider.findUnique({ where: { companyId: person.companyId } }));
  if (provider) return { provider, email: person.email, invitationHash };
  throw new Refusal(
    'not-found',
    'No identity provider is known for this address. Check it, use your password, or begin with your invitation if you are new.',
  );
}

export async function beginProviderSignIn(
  context: Context,
  request: ProviderSignInRequest,
  clientAddress: string,
): Promise<ProviderSignIn> {
  const { general } = context.databases;
  const now = await context.clock.now(general);
  const search = providerSearchLimit(clientAddress);
  await countAttempt(general, search, now);
  const { provider, email, invitationHash } = await findProvider(general, request);
  await forgiveAttempt(general, search);
  await countAttempt(general, providerSignInLimit({ email, clientAddress }), now);

  const [state, nonce, secret] = [randomText(), randomText(), randomText()];
  const url = await authorizationUrl(
    await discover(context, { issuer: provider.issuer, clientId: provider.clientId }),
    { state, nonce, verifier: secret },
    redirectUriOf(context, provider.companyId),
    email,
  );
  await general.providerSignIn.create({
    data: {
      secretHash: sha256(secret),
      providerId: provider.id,
      state,
      nonce,
      authorizationUrl: url,
      invitationHash,
      expiresAt: new Date(now + SIGN_IN_MS),
    },
  });
  return { state, secret };
}

/** The window asks for it, since one that went wherever its own address said would be an open redirect. */
export async function getAuthorization(
  { databases: { general }, clock }: Context,
  state: string,
): Promise<{ url: string }> {
  const expiresAt = { gt: new Date(await clock.now(general)) };
  const signIn = await general.providerSignIn.findUnique({ where: { state, expiresAt } });
  if (!signIn) throw over();
  return { url: signIn.authorizationUrl };
}

/** Asks the provider once. If that fails the sign-in is over, so it cannot be used to try one code after another. */
async function vouchingFor(
  context: Context,
  {
    provider,
    secretHash,
    state,
    nonce,
    subject,
    verifiedEmail,
  }: StoredSignIn & { provider: IdentityProvider },
  { secret, returnedTo }: ProviderAnswer,
): Promise<Vouching> {
  if (subject !== null) return { subject, verifiedEmail };
  const { providerSignIn } = context.databases.general;
  try {
    const url = new URL(returnedTo);
    if (url.origin + url.pathname !== redirectUriOf(context, provider.companyId)) {
      throw new Refusal('forbidden', "The answer is not from your company's identity provider.");
    }
    const clientSecret =
      provider.clientSecret === null ? undefined : context.vault.decrypt(provider.clientSecret);
    const configuration = await discover(context, { ...provider, clientSecret });
    const vouching = await redeemAnswer(context, configuration, { state, nonce, verifier: secret }, url);
    await providerSignIn.updateMany({ where: { secretHash }, data: vouching });
    return vouching;
  } catch (error) {
    await providerSignIn.deleteMany({ where: { secretHash } });
    throw error;
  }
}

/** It takes both the secret, which stays in the pane that began, and the answer, which reaches only that user's browser. */
export async function finishProviderSignIn(context: Context, answer: ProviderAnswer): Promise<NewSession> {
  const { general } = context.databases;
  const at = await context.clock.now(general);
  const where = { secretHash: sha256(answer.secret), expiresAt: { gt: new Date(at) } };
  const signIn = await general.providerSignIn.findUnique({ where, include: { provider: true } });
  if (!signIn) throw over();
  const { provider, invitationHash } = signIn;
  const vouching = await vouchingFor(context, signIn, answer);
  const checked = invitationHash === null ? await matchUser(general, provider, vouching) : null;
  if (checked) await requireCode(context, checked, answer.code, at);

  return general.$transaction(async (transaction) => {
    await lockAccounts(transaction, 'exclusive', provider.companyId);
    // It is gone, too, if the provider has been changed meanwhile.
    if ((await transaction.providerSignIn.deleteMany({ where })).count === 0) throw over();
    let userId: string;
    if (invitationHash === null) {
      const user = await matchUser(transaction, provider, vouching);
      if (user.id !== checked?.id || user.totpKey !== checked.totpKey) throw over();
      userId = user.id;
    } else {
      userId = await admitInvited(transaction, provider, vouching, invitationHash, at);
    }
    const session = await startSession(transaction, userId, at, { viaProvider: true });
    const entry = { at, by: session.user, subject: session.user.email };
    if (invitationHash)
      await record(transaction, provider.companyId, { ...entry, action: 'invitation.accepted' });
    const data = { userId, providerId: provider.id, subject: vouching.subject };
    if ((await transaction.identity.createMany({ data, skipDuplicates: true })).count > 0) {
      await record(transaction, provider.companyId, { ...entry, action: 'identity.linked' });
    }
    return session;
  });
}
