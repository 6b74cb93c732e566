import type { BidField } from '../auction/fault';
import { columnFinder, type ColumnFinder } from './columns';

export type BidColumn = BidField | 'group';

/** Where each column stands, from 0. */
export type BidColumns = Partial<Record<BidColumn, number>>;

/** Each column's heading, as the manual spells it. */
export const BID_HEADINGS: Readonly<Record<BidColumn, string>> = {
  participant: 'participant',
  hour: 'hour',
  lastHour: 'last_hour',
  mw: 'mw',
  price: 'price',
  allOrNothing: 'all_or_nothing',
  reference: 'reference',
  time: 'time',
  group: 'group',
};

export const { columnOf: bidColumnOf, findColumns: findBidColumns }: ColumnFinder<BidColumn> =
  columnFinder(BID_HEADINGS);
