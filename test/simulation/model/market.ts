// What the model knows. The other files here are the rules that change it.
import type { PlainBid } from '../../clearing/slow-clearing';
import type { Charge, Horizon, NominationKind, Rulebook } from './rulebooks';
import { dayAt, type Span } from './time';

export interface Company {
  name: string;
  vatPerMille: number;
  hasMandate: boolean;
  deposit: number;
  group?: string;
  isExcluded?: boolean;
}

export type Bid = Omit<PlainBid, 'participant'>;

export interface Auction extends Span {
  id: string;
  direction: string;
  horizon: Horizon;
  delivery: string;
  product: 'base' | 'peak' | 'off-peak';
  offerAt: number;
  gate: number;
  /** For each period, once it is published. */
  offered?: number[];
  maintenance?: Span & { offeredMw: number };
  /** What defaults have given it before it had an offer. */
  releasedMw: number;
  ladders: Map<Company, { version: number; bids: Bid[] }>;
  result?: {
    day: string;
    periods: { offered: number; requested: number; allocated: number; priceCents: number }[];
  };
}

export interface Right {
  /** Its auction, its holder, and which of that holder's rights from there it is. */
  name: string;
  auction: Auction;
  holder: Company;
  isWon: boolean;
  /** These two begin at the auction's first hour. */
  held: Int32Array;
  moved: Map<string, Int32Array>;
  paidUntil: number;
  /** By month. */
  invoices: Map<string, Invoice>;
  drawn: number;
}

export interface Nomination {
  holder: Company;
  direction: string;
  day: string;
  kind: NominationKind;
  version: number;
  mw: number[];
}

/** MW by the hour, with no entry for 0. */
export type Profile = Map<number, number>;

export interface Deal {
  /** The server's. */
  id?: string;
  right: Right;
  profile: Profile;
  deadline: number;
  status: string;
}

export interface Transfer extends Deal {
  transferee: Company;
}

export interface Resale extends Deal {
  delivery: string;
  horizon: Horizon;
  amount?: number;
}

/** What the office owes for a month of a right, until a billing run takes it up. */
export interface Claim {
  purpose: 'curtailment' | 'forfeit' | 'resale' | 'unused';
  right: Right;
  month: string;
  amount: number;
  isOffInvoice?: boolean;
}

/** Any document. Amounts are negative where the office owes them. */
export interface Invoice {
  id?: string;
  company: Company;
  direction: string;
  kind: 'invoice' | 'pro-forma' | 'credit-note' | 'statement';
  purpose: string;
  months: string[];
  issuedOn: string;
  printedDueOn: string;
  dueOn: string;
  vatPerMille: number;
  /** Where it is not simply the rate's share, rounded. */
  vat?: number;
  /** Net amounts, by the account that they belong to. */
  lines: [account: string, amount: number][];
  settlements: { valueOn: string; amount: number }[];
  changedOn: string;
  /** Of an invoice for capacity: its terms, and the months of rights that it bills. */
  charge?: Charge;
  billed: { right: Right; month: string }[];
  /** The invoice that it credits, or the pro forma that it makes final. */
  follows?: Invoice;
  isFinal?: boolean;
  hasFinal?: boolean;
  waitsForNetting?: boolean;
  isInterestCharged?: boolean;
  isDefaultDecided?: boolean;
}

export interface Payment {
  id?: string;
  company: Company;
  amount: number;
  valueOn: string;
  unallocated: number;
  shares: { invoice: Invoice; valueOn: string; amount: number }[];
  isRefunded?: boolean;
  isReversed?: boolean;
}

export class Market {
  auctions: Auction[] = [];
  rights: Right[] = [];
  nominations = new Map<string, Nomination>();
  transfers: Transfer[] = [];
  resales: Resale[] = [];
  claims: Claim[] = [];
  invoices: Invoice[] = [];
  payments: Payment[] = [];
  /** A debit is positive. */
  accounts = new Map<string, number>();
  /** By direction: the lowest limit that a curtailment has set for an hour, and the day-ahead spread. */
  limits = new Map<string, number>();
  spreads = new Map<string, number>();
  /** By series and month, in hundredths of a percent. */
  rates = new Map<string, number>();
  firstOpenDay: Record<NominationKind, string>;
  creditedUnused = new Set<string>();
  laddersTaken = 0;
  /** How often each kind of thing has happened. */
  counts = new Map<string, number>();

  constructor(
    readonly rules: Rulebook,
    readonly companies: Company[],
    public now: number,
  ) {
    this.firstOpenDay = { 'long-term': this.today, daily: this.today };
    for (const { deposit } of companies) this.post('bank', 'deposits', deposit);
  }

  get today() {
    return dayAt(this.now);
  }

  count(kind: string) {
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);
  }

  post(debit: string, credit: string, amount: number) {
    this.accounts.set(debit, (this.accounts.get(debit) ?? 0) + amount);
    this.accounts.set(credit, (this.accounts.get(credit) ?? 0) - amount);
  }
}

/** The model's answer to a request. The server may give any refusal that applies, and must give one if any does. */
export interface Verdict<Outcome = unknown> {
  refusals: string[];
  /** A refusal that the rules neither demand nor forbid. */
  tolerated?: string;
  apply(): Outcome;
}

export function verdict<Outcome>(grounds: Record<string, unknown>, apply: () => Outcome): Verdict<Outcome> {
  return { refusals: Object.keys(grounds).filter((code) => grounds[code]), apply };
}
