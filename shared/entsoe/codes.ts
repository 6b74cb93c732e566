// From ENTSO-E's code list, and the schemas of IEC 62325-451.
import type { Product } from '../calendar/products';
import type { RightClass } from '../rights/ledger';
import type { Terms } from '../rulebooks/terms';

/** `versions` are those that we write, the usual one first. */
export const DOCUMENTS = {
  bids: {
    root: 'Bid_MarketDocument',
    schema: '451-3:biddocument',
    versions: ['7:1', '7:0'],
    type: 'A24',
    name: 'bid document',
  },
  schedule: {
    root: 'Schedule_MarketDocument',
    schema: '451-2:scheduledocument',
    versions: ['5:2'],
    type: 'A01',
    name: 'schedule',
  },
  acknowledgement: {
    root: 'Acknowledgement_MarketDocument',
    schema: '451-1:acknowledgementdocument',
    versions: ['8:1'],
    type: 'A17',
    name: 'acknowledgement',
  },
  allocation: {
    root: 'AllocationResult_MarketDocument',
    schema: '451-3:allocationresultdocument',
    versions: ['7:2'],
    type: 'A25',
    name: 'allocation result',
  },
  rights: {
    root: 'Rights_MarketDocument',
    schema: '451-3:rightsdocument',
    versions: ['7:1'],
    type: 'A23',
    name: 'rights document',
  },
  specification: {
    root: 'CapacityAuctionSpecification_MarketDocument',
    schema: '451-3:capacityspecificationdocument',
    versions: ['7:2'],
    type: 'A51',
    name: 'auction specification',
  },
  publication: {
    root: 'Publication_MarketDocument',
    schema: '451-3:publicationdocument',
    versions: ['7:3'],
    type: 'A25',
    name: 'publication',
  },
} as const;
export type DocumentKind = keyof typeof DOCUMENTS;
export type BidVersion = (typeof DOCUMENTS.bids.versions)[number];

export const NAMESPACE_STEM = 'urn:iec62325.351:tc57wg16:';
/** For what is sent to a server, where others' bids wait while it is parsed. */
export const MAX_SENT_MB = 2;
export const MAX_REVISION = 999;
/** Older schemas, and that of publications, allow only the short one. */
export const ID_LENGTH = { short: 35, long: 60 } as const;

export const [YES, NO] = ['A01', 'A02'] as const;
export const EXPLICIT_AUCTION = 'A02';
export const MEGAWATT = 'MAW';
export const CURRENCY = 'EUR';

export const ROLES = { allocator: 'A07', balanceResponsible: 'A08', trader: 'A29' } as const;
/** `everyPoint` has a point for each position. In `changes`, a point holds until the next one. */
export const CURVES = { everyPoint: 'A01', changes: 'A03' } as const;

export const BUSINESS = {
  explicitTrade: 'A03',
  offered: 'A31',
  right: 'A34',
  bid: 'A42',
  requested: 'A43',
  allocated: 'B05',
  revenue: 'B07',
} as const;

export const CONTRACTS: Readonly<Record<RightClass, string>> = {
  daily: 'A01',
  monthly: 'A03',
  yearly: 'A04',
  intraday: 'A07',
  quarterly: 'A08',
};
export const LONG_TERM_CONTRACT = 'A06';

export const CATEGORIES: Readonly<Record<Product | 'hourly', string>> = {
  base: 'A01',
  peak: 'A02',
  'off-peak': 'A03',
  hourly: 'A04',
};
export const PRICE_UNITS: Readonly<Record<Terms['priceUnit'], string>> = {
  'EUR/MWh': 'MWH',
  'EUR/MW': 'MAW',
};

export const REASONS = {
  accepted: 'A01',
  rejected: 'A02',
  interval: 'A04',
  noContract: 'A05',
  creditLimit: 'A10',
  seriesRejected: 'A20',
  party: 'A22',
  area: 'A23',
  capacityExceeded: 'A27',
  resolution: 'A41',
  quantity: 'A42',
  signed: 'A46',
  position: 'A49',
  versionConflict: 'A51',
  seriesMissing: 'A52',
  receiver: 'A53',
  seriesConflict: 'A55',
  gate: 'A57',
  marketRules: 'A59',
  currency: 'A61',
  businessType: 'A62',
  missing: 'A69',
  curtailment: 'A70',
  bidDivided: 'A72',
  bidAccepted: 'A73',
  rightStatus: 'A75',
  agreement: 'A76',
  sender: 'A78',
  unprocessable: 'A94',
  information: 'A95',
  forceMajeure: 'A97',
  cancelled: 'A99',
  bidNotAccepted: 'B09',
} as const;

export interface Reason {
  readonly code: string;
  readonly text?: string | undefined;
}
