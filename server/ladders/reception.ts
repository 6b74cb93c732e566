import { assertLadderSize } from '../../shared/auction/ladder';
import { InputError } from '../../shared/input-error';
import { MAX_LADDER_BYTES } from '../../shared/limits';
import { ownParticipant } from '../access/roles';
import { authenticate, type Caller } from '../accounts/callers';
import type { Context } from '../platform/context';
import type { Reception } from '../platform/http/mount';
import { Refusal } from '../platform/http/problem';
import type { Statements } from '../platform/database/statements';
import { ownLatestVersions } from './store';

/** What a company is told when its ladder is not taken. */
export async function bindingOf(
  statements: Statements,
  companyId: string,
  auctionId: string,
): Promise<{ bindingVersion: number | null; sentence: string }> {
  const latest = (await ownLatestVersions(statements, companyId, [auctionId])).get(auctionId);
  const bindingVersion = latest?.bidCount ? latest.version : null;
  return {
    bindingVersion,
    sentence: bindingVersion ? `Version ${bindingVersion} still binds.` : 'You have no bids in force.',
  };
}

/** Submissions use their own connections from first to last, and every refusal says what still binds. */
export function submissionReception({ databases, clock }: Context): Reception<Caller> {
  const { submissions } = databases.prepared;
  return {
    authenticate: (token) => authenticate(submissions, clock, token),
    maxBodyBytes: MAX_LADDER_BYTES,
    screen(body) {
      const bids = body instanceof Object && 'bids' in body ? body.bids : undefined;
      try {
        if (Array.isArray(bids)) assertLadderSize(bids.length);
      } catch (error) {
        throw error instanceof InputError ? new Refusal('too-large', `${error.message}.`) : error;
      }
    },
    async amend(refusal, { user }, params) {
      const companyId = ownParticipant(user);
      if (!companyId || refusal.code === 'not-found' || refusal.code === 'auction-cancelled') return refusal;
      const { bindingVersion, sentence } = await bindingOf(submissions, companyId, String(params.auctionId));
      return new Refusal(refusal.code, `${refusal.message} ${sentence}`, {
        ...refusal.extensions,
        bindingVersion,
      });
    },
  };
}
