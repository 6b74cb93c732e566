import { useQueries } from '@tanstack/react-query';
import { Fragment, type ReactElement } from 'react';
import { auctionTitle } from '../../../shared/auction/title';
import { timeLabel } from '../../../shared/calendar/market-time';
import { CREDIT_REMEDY } from '../../../shared/participants/credit-limit';
import { euros } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Facts } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { freeCover, type PlannedLadder } from './free-cover';

export type { PlannedLadder };

/** Before submitting: whether the company may bid in these auctions, and what these ladders leave of its cover. */
export function BidderStanding({
  ladders,
}: {
  readonly ladders: readonly PlannedLadder[];
}): ReactElement | null {
  const { call } = useConnection();
  const isParticipant = useWorkspace().session.user.company.kind === 'participant';
  // The server checks again on submission, so a standing that cannot be fetched is simply not shown.
  const standings = useQueries({
    queries: ladders.map(({ auction: { id: auctionId } }) => ({
      queryKey: ['auctions', 'standing', auctionId],
      queryFn: () => call('getEligibility', { auctionId }),
      enabled: isParticipant,
    })),
  });
  const known = ladders.map((ladder, index) => ({ ...ladder, ...standings[index]?.data }));
  const barred = known.filter((ladder) => ladder.barred);
  const free = freeCover(
    known.flatMap(({ cover, ...ladder }) => (cover && !ladder.barred ? { ...ladder, cover } : [])),
  );
  if (barred.length + free.length === 0) return null;

  const these = ladders.length === 1 ? 'this ladder' : 'these ladders';
  return (
    <>
      {[...new Set(barred.map((ladder) => ladder.barred))].map((reason) => {
        const titles = barred
          .filter((ladder) => ladder.barred === reason)
          .map(({ auction }) => auctionTitle(auction));
        const where = ladders.length === 1 ? 'here' : `in ${titles.join('; ')}`;
        return (
          <Notice key={reason} intent="warning" title={`Your company may not bid ${where}`}>
            {reason}. See Admission and cover in the menu.
          </Notice>
        );
      })}
      {free.map(({ office, isCreditLimit, asOf, before, after }) => (
        <Fragment key={`${office} ${String(isCreditLimit)}`}>
          <Facts
            facts={{
              'Cover with': free.length > 1 ? office : undefined,
              [isCreditLimit ? 'Free credit now' : 'Free cover now']: euros(before),
              [`After ${these}`]: after.isNegative() ? undefined : euros(after),
            }}
          />
          {after.isNegative() && isCreditLimit && (
            <Notice intent="warning" title={`${euros(after.negated())} above your credit limit`}>
              {!after.equals(before) && 'You can still submit. '}
              {CREDIT_REMEDY}
            </Notice>
          )}
          {after.isNegative() && !isCreditLimit && (
            <Notice intent="warning" title={`${euros(after.negated())} of cover is missing`}>
              Each bid uses its full value plus VAT. Lower your bids: new cover counts only if the office has
              booked it by {timeLabel(asOf)}.
            </Notice>
          )}
        </Fragment>
      ))}
    </>
  );
}
