import type { Span } from '../../shared/rights/hours';

/** Rights in these hours have just become fewer, in a transaction that holds `lockRights`. */
export interface Loss {
  direction: string;
  span: Span;
  at: number;
  /** A sentence without its full stop, for the notices. */
  why: string;
}
