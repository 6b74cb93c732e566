import { outcomeKeeping } from '../../shared/results/outcome';
import { RESULT_FORMAT, type ResultStatement } from '../../shared/api/result-statement';
import { at } from '../../shared/at';
import { specify } from '../../shared/auction/specification';
import { bookText, curveText, entryText } from '../../shared/proofs/texts';
import { RULES_VERSION } from '../../shared/rulebooks/terms';
import type { StoredAuction } from '../auctions/auction';
import type { LadderAtGate } from '../auctions/closing';
import type { Signer } from '../keys/signer';
import { receiptFacts } from '../ladders/version';
import { instantText } from '../platform/clock';
import { JsonText, type Rows } from '../platform/database/insert-rows';
import { sha256 } from '../platform/sha256';

export interface ResultRows {
  result: Rows['Result'];
  periods: Rows['ResultPeriod'][];
  awards: Rows['Award'][];
}

export interface ClosedAuction {
  auction: StoredAuction;
  /** Those in force at the gate. */
  ladders: readonly LadderAtGate[];
}

/** Clears an auction with the shared code, signs the outcome, and lays it out for the database. */
export function resultRows(
  { auction, ladders }: ClosedAuction,
  publishedAt: number,
  signer: Signer,
): ResultRows {
  const { id: auctionId, horizon, delivery, product, closesAt, terms } = auction;
  const entryHashes: string[] = [];
  const { figures, curve, awards } = outcomeKeeping(
    specify(auction),
    ladders,
    closesAt.getTime(),
    (won, index) => {
      const ladder = at(ladders, index);
      entryHashes.push(sha256(entryText(ladder.salt, receiptFacts(ladder), won)));
      return { ...won, bids: new JsonText(won.bids) };
    },
  );
  const { periods, ...totals } = figures;
  entryHashes.sort();
  const statement = JSON.stringify({
    format: RESULT_FORMAT,
    auctionId,
    horizon,
    delivery,
    product,
    closesAt: closesAt.toISOString(),
    publishedAt: instantText(publishedAt),
    rulesVersion: RULES_VERSION,
    terms,
    ...figures,
    bookHash: sha256(bookText(entryHashes)),
    curveHash: curve && sha256(curveText(curve)),
  } satisfies ResultStatement);

  return {
    result: {
      auctionId,
      publishedAt: new Date(publishedAt),
      rulesVersion: RULES_VERSION,
      ...totals,
      curve: curve ? new JsonText(curve) : undefined,
      entryHashes,
      statement,
      ...signer.sign(statement),
    },
    periods: periods.map((each, period) => ({ auctionId, period, ...each })),
    awards: ladders.map(({ companyId, arrival }, index) => ({
      auctionId,
      companyId,
      ladderArrival: arrival,
      ...at(awards, index),
    })),
  };
}
