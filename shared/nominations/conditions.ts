import type { AdmissionStatus } from '../participants/eligibility';
import type { ReceivedPapers } from '../participants/papers';
import type { Participation } from '../participants/terms';
import type { NominationTerms } from './terms';

/** A company as it stands on the border in the month of delivery. */
export interface Party {
  readonly status: AdmissionStatus;
  /** Of an exclusion. */
  readonly cause?: string | null;
  readonly papers: ReceivedPapers;
  readonly hasBalanceGroup: boolean;
}

/** The texts exclude from auctions, and the price stays owed. So what was won can be used while the grid is open to it. */
function mayUseGrid(party: Party | undefined): party is Party {
  return party?.status === 'admitted' || (party?.status === 'excluded' && party.cause !== 'grid-access');
}

/**
 * Why a holder may not use its capacity, each with no full stop. Its 1:1 counterpart may meet a TSO's condition in
 * its place.
 */
export function hindrancesTo(
  terms: NominationTerms,
  participation: Participation,
  holder: Party | undefined,
  counterpart: Party | undefined,
): string[] {
  if (!mayUseGrid(holder)) return ['The company is not admitted to this border'];
  const parties = mayUseGrid(counterpart) ? [holder, counterpart] : [holder];
  const orPartner = participation.counterpart ? ', from the company or its 1:1 counterpart' : '';
  const papers = participation.papers
    .filter(({ kind }) => terms.papers.includes(kind) && !parties.some((party) => party.papers[kind]))
    .map(({ title }) => `The office lacks a paper for using capacity${orPartner}: ${title}`);
  const lacksGroup = terms.needsBalanceGroup && !parties.some(({ hasBalanceGroup }) => hasBalanceGroup);
  return [
    ...papers,
    ...(lacksGroup ? [`The office lacks an Austrian balance group for that month${orPartner}`] : []),
  ];
}
