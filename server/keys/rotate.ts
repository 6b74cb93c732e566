import { forgetAuthenticator } from '../accounts/colleagues';
import type { Terminal } from '../accounts/host-commands';
import { Refusal } from '../platform/http/problem';
import type { SigningKey } from '../platform/prisma-client/client';
import { addKey, latestKey, lockKeys } from './store';
import { ENCRYPTED, type Vault } from './vault';

function opens(vault: Vault, stored: string): boolean {
  try {
    vault.decrypt(stored);
    return true;
  } catch {
    return false;
  }
}

/** Gives up all that a lost secret encrypted, and tells how many users lose their authenticator app by that. */
async function forgetEncrypted({ transaction, now }: Terminal, vault: Vault): Promise<number> {
  if (opens(vault, (await latestKey(transaction))?.privateKey ?? ''))
    throw new Refusal('wrong-status', 'The keys can be read, so no secret is lost. Leave out --secret-lost.');
  await transaction.signingKey.updateMany({ data: { privateKey: null } });
  const isEncrypted = { startsWith: ENCRYPTED };
  const accounts = await transaction.user.findMany({ where: { totpKey: isEncrypted } });
  for (const account of accounts) await forgetAuthenticator(transaction, account, { at: now, by: null });
  await transaction.user.updateMany({ where: { totpDraftKey: isEncrypted }, data: { totpDraftKey: null } });
  await transaction.identityProvider.updateMany({
    where: { clientSecret: isEncrypted },
    data: { clientSecret: null },
  });
  return accounts.length;
}

export async function rotateKey(
  terminal: Terminal,
  vault: Vault,
  isSecretLost: boolean,
): Promise<{ key: SigningKey; forgottenApps: number }> {
  const { transaction, now } = terminal;
  await lockKeys(transaction);
  const stored = (await latestKey(transaction))?.privateKey;
  // Running servers have no secret then, and could not read the new key.
  if (vault.hasSecret && stored && !stored.startsWith(ENCRYPTED))
    throw new Refusal(
      'wrong-status',
      'The keys are not encrypted yet. Start the servers with TIELINE_SECRET first, or unset it.',
    );
  const forgottenApps = isSecretLost ? await forgetEncrypted(terminal, vault) : 0;
  return { key: await addKey(transaction, vault, now), forgottenApps };
}
