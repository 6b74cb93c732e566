import { InputError } from '../input-error';
import { RIGHT_CLASSES } from '../rights/ledger';
import { withThousands } from '../units/quantities';
import { areaName } from './areas';
import { CONTRACTS, LONG_TERM_CONTRACT } from './codes';
import { type Figures, readCurve } from './read-curve';
import type { MarketDocument, Series } from './read-document';
import { inSeries } from './rejection';
import type { Interval } from './write';

const MAX_LINES = 50_000;

const CONTENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    A03: 'Nominated',
    A26: 'Available capacity',
    A27: 'Net transfer capacity',
    A29: 'Already allocated',
    A31: 'Offered',
    A34: 'Rights',
    A42: 'Bid',
    A43: 'Requested',
    A47: 'Capacity price',
    B05: 'Allocated',
    B07: 'Auction revenue',
    B08: 'Total nominated',
    B10: 'Congestion income',
  }),
);
const UNITS: ReadonlyMap<string, string> = new Map(Object.entries({ MAW: 'MW', MWH: 'MWh' }));

/** A series in words. A code that we have no word for stays as it is. */
export interface SeriesFacts {
  readonly id: string;
  readonly content: string;
  readonly direction: string;
  readonly auctionId: string;
  readonly contract: string;
  readonly quantityUnit: string;
  readonly priceUnit: string;
}

export type Line = Interval & Figures & { readonly series: SeriesFacts };

export function describeSeries({
  id,
  auctionId,
  businessType,
  contract,
  currency,
  outArea,
  inArea,
  ...units
}: Series): SeriesFacts {
  const unit = (code: string): string => UNITS.get(code) ?? code;
  return {
    id,
    auctionId,
    content: CONTENTS.get(businessType) ?? businessType,
    direction: outArea && inArea && `${areaName(outArea)} → ${areaName(inArea)}`,
    contract:
      contract === LONG_TERM_CONTRACT
        ? 'long-term'
        : (RIGHT_CLASSES.find((name) => CONTRACTS[name] === contract) ?? contract),
    quantityUnit: unit(units.quantityUnit),
    priceUnit: [currency, unit(units.priceUnit)].filter(Boolean).join('/'),
  };
}

/** A line for each position of each series, with the values that an A03 curve leaves out filled in. */
export function linesOf(document: MarketDocument): Line[] {
  const curves = document.series.map((series) => ({
    series: describeSeries(series),
    steps: inSeries(series.id, () => readCurve(series.element)).steps,
  }));
  const count = curves.flatMap(({ steps }) => steps).reduce((sum, { length }) => sum + length, 0);
  if (count > MAX_LINES) {
    throw new InputError(
      'file',
      `The document makes ${withThousands(count)} rows, and ${withThousands(MAX_LINES)} is the most. Export a shorter period`,
    );
  }
  return curves.flatMap(({ series, steps }) =>
    steps.flatMap(({ length, startOf, ...figures }) =>
      Array.from({ length }, (_, position) => ({
        ...figures,
        series,
        from: startOf(position),
        to: startOf(position + 1),
      })),
    ),
  );
}
