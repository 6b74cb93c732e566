import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { bidRulesText } from '../../../shared/auction/bid-rules-text';
import { specify } from '../../../shared/auction/specification';
import { countProductHours } from '../../../shared/calendar/products';
import { withThousands } from '../../../shared/units/quantities';
import { mwSpan } from '../../wording';
import { Facts, Section } from '../parts/Layout';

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
          Offer: mwSpan(auction.offeredMw),
          Hours: withThousands(countProductHours(delivery, product, terms.peak)),
          'Prices in': terms.priceUnit === 'EUR/MW' ? 'EUR/MW for the whole period' : terms.priceUnit,
          Office: auction.office,
          Id: auction.id,
        }}
      />
      <Section title={`Rules of ${auction.rulebook}`}>
        <ul className={styles.rules}>
          {bidRulesText(specification).map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      </Section>
    </>
  );
}
