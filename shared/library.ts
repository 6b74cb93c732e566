// What `import … from 'tieline'` gives. Other people's programs rely on it, so only ever add.
// Its declarations are shipped by themselves, so what it exports may name no type from another file.
import * as z from 'zod';
import { at } from './at';
import { clearRows } from './auction/bid-result';
import { reportBid, reportParticipants, reportPeriods } from './auction/clearing-report';
import { readBid } from './auction/read-bid';
import { specify, type Specification } from './auction/specification';
import { readHorizon } from './calendar/delivery';
import { readProduct } from './calendar/products';
import { InputError } from './input-error';
import { MAX_BIDS_IN_FILE } from './limits';
import { readRulebook } from './rulebooks/catalogue';
import { termsFor } from './rulebooks/rulebook';
import { RULES_VERSION as CURRENT_RULES } from './rulebooks/terms';
import { withThousands } from './units/quantities';

// With its extension, which Node's resolution of the shipped declarations needs.
export { InputError } from './input-error.js';

/** Rises whenever the same auction and bids could clear differently. */
export const RULES_VERSION: number = CURRENT_RULES;

export type Horizon = 'yearly' | 'quarterly' | 'monthly' | 'daily';
export type Product = 'base' | 'peak' | 'off-peak';

export interface Auction {
  /** Such as `eu-har` or `at-si-2010`. */
  readonly rulebook: string;
  /** `AT-SI` is from Austria to Slovenia. */
  readonly direction: string;
  readonly horizon: Horizon;
  /** `2027`, `2027-Q1`, `2027-03` or `2027-03-28`. */
  readonly delivery: string;
  /** Whole MW. A daily auction takes one figure for all hours, or one for each. */
  readonly offered: number | readonly number[];
  /** Of a long-term auction. The default is `base`. */
  readonly product?: Product | undefined;
  /** The group of each participant that has related companies, for a dominance cap. */
  readonly groups?: Readonly<Record<string, string>> | undefined;
}

export interface Bid {
  readonly participant: string;
  /** Whole MW. */
  readonly mw: number;
  /** In the rulebook's unit, with at most two decimals: `'12.50'` or `12.5`. */
  readonly price: string | number;
  /** In a daily auction: the hour, from 1, or a product for a block over its hours. */
  readonly hour?: number | Product | undefined;
  /** Makes it a block from `hour` to this hour. */
  readonly lastHour?: number | undefined;
  readonly allOrNothing?: boolean | undefined;
}

/** Prices and amounts are text with two decimals. Amounts are in EUR, net of VAT, for the whole delivery. */
export interface Result {
  /** One for each hour of a daily auction, and otherwise one. */
  readonly periods: PeriodResult[];
  /** One for each bid, in the order given. */
  readonly bids: BidResult[];
  /** In order of first appearance. */
  readonly participants: ParticipantResult[];
}

export interface PeriodResult {
  /** MW, as are `requested` and `allocated`. */
  readonly offered: number;
  readonly requested: number;
  readonly allocated: number;
  readonly price: string;
  /** What all winners pay. */
  readonly income: string;
}

export interface BidResult {
  readonly participant: string;
  /** MW; of a block, in each of its hours. */
  readonly allocated: number;
  readonly status: 'accepted' | 'reduced' | 'unsuccessful' | 'invalid';
  /** A sentence for people. Its wording may change. */
  readonly reason: string;
  /** The reason for programs, such as `reduced-to-rest`. Codes may be added. */
  readonly code: string;
  readonly amount: string;
}

export interface ParticipantResult {
  readonly participant: string;
  readonly amount: string;
}

const figure = z.union([z.number(), z.string()], 'Give a number');

// Strict, because a misspelt `allOrNothing` or `groups` would otherwise give a wrong result without a word.
const argumentsSchema = z.object({
  auction: z.strictObject({
    rulebook: z.string(),
    direction: z.string(),
    horizon: z.string(),
    delivery: z.string(),
    offered: z.union([z.number(), z.array(z.number())], 'Give a number of MW, or a list of them'),
    product: z.string().optional(),
    groups: z.record(z.string(), z.string().min(1)).optional(),
  }),
  bids: z.array(
    z.strictObject({
      participant: z.string().min(1, "Give the bidder's name"),
      mw: figure,
      price: figure,
      hour: figure.optional(),
      lastHour: figure.optional(),
      allOrNothing: z.boolean().optional(),
    }),
  ),
});

function checkArguments(auction: unknown, bids: unknown): void {
  if (Array.isArray(bids) && bids.length > MAX_BIDS_IN_FILE) {
    const most = withThousands(MAX_BIDS_IN_FILE);
    throw new InputError('bids', `There are more than ${most} bids. Clear one auction at a time`);
  }
  const issue = argumentsSchema.safeParse({ auction, bids }).error?.issues[0];
  if (!issue) return;
  const field = z.core.toDotPath(issue.path).replace(/^auction\./, '');
  throw new InputError(field, `${field}: ${issue.message}`);
}

function specificationOf(auction: Auction): Specification {
  const horizon = readHorizon(auction.horizon);
  const product = readProduct(auction.product ?? 'base');
  if (horizon === 'daily' && product !== 'base') {
    const remedy = `Leave the product out, and give a block bid the hour "${product}"`;
    throw new InputError('product', `A daily auction sells single hours. ${remedy}`);
  }
  return specify({
    terms: termsFor(readRulebook(auction.rulebook), auction.direction, horizon),
    horizon,
    delivery: auction.delivery,
    product,
    offeredMw: [auction.offered].flat(),
  });
}

/**
 * Clears bids, given in their order of receipt, with the server's own code. A bid that breaks a rule is
 * `invalid` by itself, and the rest are cleared.
 *
 * @throws {InputError} If the auction cannot be understood, or an argument has the wrong shape.
 */
export function clear(auction: Auction, bids: readonly Bid[]): Result {
  checkArguments(auction, bids);
  const specification = specificationOf(auction);
  const rows = bids.map(({ participant, ...cells }) => {
    const { bid, faults } = readBid(cells);
    return bid ? { bid: { participant, ...bid } } : { faults };
  });
  const groups = new Map(Object.entries(auction.groups ?? {}));
  const { clearing, results } = clearRows(specification, rows, { groups });
  return {
    periods: reportPeriods(specification, clearing),
    bids: bids.map(({ participant }, index) => reportBid(participant, at(results, index))),
    participants: reportParticipants(bids, results),
  };
}
