import { randomUUID } from 'node:crypto';
import { tellCompanies } from '../events/events';
import type { Queries } from '../platform/database/database';
import { insertRows } from '../platform/database/insert-rows';

export interface NewNotice {
  /** The companies, participants or offices, whose users get it. */
  to: readonly string[];
  at: number;
  /** Stable, such as `offer-published`. */
  kind: string;
  title: string;
  /** Whole sentences. */
  text: string;
  auctionId?: string;
  /** It tells something of sealed bids, so it stays in the pane: mail passes through the office's hands. */
  isSealed?: boolean;
}

/** Call it in the transaction of the change that the notices tell of. */
export async function notify(transaction: Queries, ...notices: NewNotice[]): Promise<void> {
  const data = notices.flatMap(({ to, at, isSealed, ...notice }) =>
    [...new Set(to)].map((companyId) => ({
      ...notice,
      id: randomUUID(),
      companyId,
      at: new Date(at),
      awaitsMail: !isSealed,
    })),
  );
  await insertRows(transaction, 'Notice', data);
  await tellCompanies(transaction, [...new Set(notices.flatMap(({ to }) => to))], 'notices');
}
