import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { bidRulesText } from '../../../shared/auction/bid-rules-text';
import { specify } from '../../../shared/auction/specification';
import { timeLabel } from '../../../shared/calendar/market-time';
import { countProductHours } from '../../../shared/calendar/products';
import { withThousands } from '../../../shared/units/quantities';
import { rulebookTitle } from '../../sheets/parts/rulebook-title';
import { offerLabel } from '../../wording';
import { answerDeadlineLabel } from '../contests/answer-deadline';
import { Facts, Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

const useStyles = makeStyles({
  rules: {
    ...typographyStyles.caption1,
    display: 'grid',
    gap: tokens.spacingVerticalXS,
    margin: 0,
    paddingLeft: '16px',
  },
});

/** The specification of an auction, and its rules in plain words. */
export function AuctionFacts({ auction }: { readonly auction: Auction }): ReactElement {
  const styles = useStyles();
  const specification = specify(auction);
  const { terms, delivery, product } = specification;
  return (
    <>
      <Facts
        facts={{
          Offer: offerLabel(auction),
          'Final offer by':
            auction.offerStatus === 'final' ? undefined : timeLabel(Date.parse(auction.offerDueAt)),
          Hours: withThousands(countProductHours(delivery, product, terms.peak)),
          'Prices in': terms.priceUnit === 'EUR/MW' ? 'EUR/MW for the whole period' : terms.priceUnit,
          'Results by': timeLabel(Date.parse(auction.resultsDueAt)),
          'Contest until': timeLabel(Date.parse(auction.contestUntil)),
          'Answers by': answerDeadlineLabel(auction),
          Office: auction.office,
          Id: auction.id,
        }}
      />
      {auction.maintenance.length > 0 && (
        <Section title="Maintenance">
          <Rows
            label="Maintenance periods"
            items={auction.maintenance}
            row={({ from, to, offeredMw }) => ({
              title: `${withThousands(offeredMw)} MW remain`,
              detail: `${timeLabel(Date.parse(from))} to ${timeLabel(Date.parse(to))}`,
            })}
          />
        </Section>
      )}
      <Section title="Rules">
        <Hint>{rulebookTitle(auction)}</Hint>
        <ul className={styles.rules}>
          {bidRulesText(specification).map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      </Section>
    </>
  );
}
