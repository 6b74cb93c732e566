import { at } from '../at';
import { periodsOf } from '../auction/bid';
import { bidFaults } from '../auction/bid-rules';
import { specify, type Specification } from '../auction/specification';
import type { Product } from '../calendar/products';
import { Ambiguity, type Source } from '../formats/source';
import { InputError } from '../input-error';
import type { Terms } from '../rulebooks/terms';
import { counted } from '../wording';
import { type CurveOptions, type CurvePart, readCurveFile } from './curve-file';
import { packBids, type PackedBids, type PastAuction } from './past-auction';

export interface HistoryOptions extends CurveOptions {
  readonly terms: Terms;
  readonly product: Product;
  /** For every period whose offer no file gives. */
  readonly offeredMw?: number | undefined;
}

export interface History {
  /** The earliest first. */
  readonly auctions: readonly PastAuction[];
  readonly notes: readonly string[];
}

interface Curve {
  readonly name: string;
  readonly bids: PackedBids;
  /** For each period, unless it has a bid of which the file does not say what it won. */
  readonly awardedMw: readonly (number | undefined)[];
  readonly ownBids: number;
}

/** For holding bids against the rules of an auction whose offer is not known. */
export function specifyWithoutOffer(
  { terms, horizon, product }: Pick<HistoryOptions, 'terms' | 'horizon' | 'product'>,
  delivery: string,
): Specification {
  return specify({ terms, horizon, product, delivery, offeredMw: [0], offerStatus: 'none' });
}

/** Packed at once, so that a year of files never stands in memory as objects. */
function curveOf(name: string, { delivery, bids = [] }: CurvePart, options: HistoryOptions): Curve {
  const specification = specifyWithoutOffer(options, delivery.text);
  const awardedMw = specification.offeredMw.map(() => 0);
  for (const bid of bids) {
    const faults = bidFaults(specification, { ...bid, participant: '' });
    if (faults)
      throw new InputError(
        'file',
        `A bid for ${delivery.text} breaks the ladder's rules. ${at(faults, 0).message}`,
      );
    for (const period of periodsOf(specification, bid))
      awardedMw[period] = (awardedMw[period] ?? 0) + (bid.awardedMw ?? NaN);
  }
  return {
    name,
    bids: packBids(bids),
    awardedMw: awardedMw.map((mw) => (Number.isNaN(mw) ? undefined : mw)),
    ownBids: bids.filter(({ isOwn }) => isOwn).length,
  };
}

/** An error says which of the many files it is about. */
export async function inFile<Result>(name: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Ambiguity)
      throw new Ambiguity(error.field, `${name}: ${error.problem}`, error.options);
    throw error instanceof InputError ? new InputError(error.field, `${name}: ${error.message}`) : error;
  }
}

export function inferredOfferNote(auctions: readonly PastAuction[]): string[] {
  const count = auctions.filter(({ isOfferInferred }) => isOfferInferred).length;
  const rule =
    'is taken to be what was awarded. Where there was no congestion that is too little, so the result errs on the safe side';
  return count === 0 ? [] : [`The offer of ${counted(count, 'auction')} ${rule}`];
}

type Offer = NonNullable<CurvePart['offeredMw']>;

/** Two files may each give some periods' offer, but not different figures for one. */
function joinOffers(delivery: string, earlier: Offer, later: Offer): Offer {
  return later.map((mw, period) => {
    const before = earlier[period];
    if (mw === undefined || before === undefined || mw === before) return mw ?? before;
    const what = later.length > 1 ? `hour ${period + 1} of ${delivery}` : delivery;
    throw new InputError('file', `It offers ${mw} MW for ${what}, and another file ${before} MW. Keep one`);
  });
}

/** Past auctions from files, in any order. An auction's bids and its offer may come from two of them. */
export async function readHistory(
  sources: AsyncIterable<Source> | Iterable<Source>,
  options: HistoryOptions,
): Promise<History> {
  const curves = new Map<string, Curve>();
  const offers = new Map<string, Offer>();
  for await (const source of sources) {
    await inFile(source.name, async () => {
      for (const part of await readCurveFile(source, options)) {
        const { text } = part.delivery;
        if (part.offeredMw) offers.set(text, joinOffers(text, offers.get(text) ?? [], part.offeredMw));
        if (!part.bids) continue;
        const earlier = curves.get(text);
        if (earlier)
          throw new InputError('file', `${earlier.name} has the bids for ${text} too. Leave one out`);
        curves.set(text, curveOf(source.name, part, options));
      }
    });
  }
  if (curves.size === 0) throw new InputError('file', 'No file has any bids. Add the bid curves');

  const auctions = [...curves].map(([delivery, { name, bids, awardedMw }]): PastAuction => {
    const known = awardedMw.map((_, period) => offers.get(delivery)?.[period] ?? options.offeredMw);
    const offeredMw = known.map((mw, period) => {
      const figure = mw ?? awardedMw[period];
      if (figure !== undefined) return figure;
      const what = awardedMw.length > 1 ? `hour ${period + 1} of ${delivery}` : delivery;
      throw new InputError(
        'offered',
        `${name}: Nothing gives the offer for ${what}. Add the results, a column "offered" or "allocated", or one offer for all`,
      );
    });
    const { direction, product } = options;
    return { direction, product, delivery, offeredMw, isOfferInferred: known.includes(undefined), bids };
  });
  const ownBids = [...curves.values()].reduce((sum, curve) => sum + curve.ownBids, 0);
  return {
    auctions: auctions.sort((first, second) => first.delivery.localeCompare(second.delivery)),
    notes: options.own
      ? [
          `${counted(ownBids, 'bid')} of "${options.own}" ${ownBids === 1 ? 'is' : 'are'} left out as your own`,
        ]
      : [],
  };
}
