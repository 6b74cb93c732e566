import type { BidField } from '../../auction/fault';
import { columnFinder, SYNONYMS, type ColumnFinder } from '../tables/columns';

export type BidColumn = BidField | 'group' | 'day';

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
  day: 'delivery_day',
};

export const { columnOf: bidColumnOf, findColumns: findBidColumns }: ColumnFinder<BidColumn> = columnFinder(
  BID_HEADINGS,
  {
    participant: `bidder|trader|bieter|${SYNONYMS.company}`,
    hour: SYNONYMS.hour,
    lastHour: 'to hour|end hour|bis stunde|letzte stunde',
    mw: SYNONYMS.mw,
    price: SYNONYMS.price,
    allOrNothing: 'aon|indivisible|alles oder nichts|unteilbar',
    reference: 'referenz',
    time: 'timestamp|received|received at|submitted|submitted at|time of receipt|zeit|uhrzeit|zeitstempel|eingang',
    group: 'gruppe|konzern',
    day: SYNONYMS.day,
  },
);
