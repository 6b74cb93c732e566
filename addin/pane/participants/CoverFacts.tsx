import type { ReactElement } from 'react';
import type { Border } from '../../../shared/api/borders';
import type { Cover } from '../../../shared/api/cover';
import { marketDay } from '../../../shared/calendar/market-time';
import { dateLabel } from '../../../shared/calendar/wording';
import { ratingLabel } from '../../../shared/participants/ratings';
import { scopeLabel } from '../../../shared/participants/wording';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { euros } from '../../../shared/wording';
import { useConnection } from '../context';
import { Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';

interface Props {
  readonly cover: Cover;
  /** Those for which the company is registered. */
  readonly borders: readonly Border[];
}

function BidCover({ cover: { officeId, bidding }, borders }: Props): ReactElement | null {
  if (!bidding) return null;
  const scopes = borders.flatMap(({ id, rulebook, office, partner }) => {
    const scope = readRulebook(rulebook).participation.bidCover?.scope;
    if (!scope || (office.id !== officeId && partner?.id !== officeId)) return [];
    return scope.direction ? scopeLabel(scope) : `${scopeLabel(scope)} on ${id}`;
  });
  return (
    <Section title={`For ${scopes.join('; ')}`}>
      <Facts
        facts={{ 'Used by your bids': euros(bidding.inUse), 'Free for new bids': euros(bidding.free) }}
      />
      <Hint>
        A ladder beyond that is refused. Cover that was booked today may count only for auctions from
        tomorrow.
      </Hint>
    </Section>
  );
}

function CreditLimit({ cover: { officeId, credit }, borders }: Props): ReactElement | null {
  if (!credit) return null;
  const ids = borders
    .filter(
      ({ office, rulebook }) => office.id === officeId && readRulebook(rulebook).participation.creditLimit,
    )
    .map(({ id }) => id);
  return (
    <Section title={`For auctions on ${ids.join(', ')}`}>
      <Facts facts={{ 'Owed in all': euros(credit.owed), 'Credit limit': euros(credit.limit) }} />
      <Hint>The limit is the cover, less what is owed. Bids beyond it are dropped at the gate.</Hint>
    </Section>
  );
}

function Guarantees({ cover: { guarantees } }: Pick<Props, 'cover'>): ReactElement {
  const today = marketDay(useConnection().clock.now()).toString();
  return (
    <Section title="Guarantees">
      {guarantees.length === 0 && <Hint>None is lodged.</Hint>}
      <Rows
        label="Guarantees"
        items={guarantees}
        row={({ bank, amount, reference, rating, expiresOn, releaseRequestedAt }) => ({
          title: bank,
          aside: euros(amount),
          detail: (
            <>
              {reference} · {ratingLabel(rating)} ·{' '}
              {expiresOn < today ? <strong>expired on</strong> : 'valid until'} {dateLabel(expiresOn)}
              {releaseRequestedAt && <strong> · release requested</strong>}
            </>
          ),
        })}
      />
    </Section>
  );
}

/** What a company holds with an office, and what that lets it bid on which border. */
export function CoverFacts(props: Props): ReactElement {
  const { deposit, repayment, unsettled, credit, vatPercent } = props.cover;
  return (
    <>
      {repayment && (
        <Notice intent="info" title={`${euros(repayment.amount)} is asked back`}>
          {repayment.dueOn && `It is due by ${dateLabel(repayment.dueOn)}.`}
        </Notice>
      )}
      <Facts
        facts={{
          Deposit: euros(deposit),
          'Wins not yet settled': credit && unsettled === '0.00' ? undefined : euros(unsettled),
          'VAT rate': vatPercent === null ? 'Not set' : `${vatPercent}%`,
        }}
      />
      <BidCover {...props} />
      <CreditLimit {...props} />
      <Guarantees cover={props.cover} />
    </>
  );
}
