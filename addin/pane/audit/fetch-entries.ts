import type { Temporal } from 'temporal-polyfill';
import { AUDIT_PAGE_LIMIT, type AuditEntry } from '../../../shared/api/audit';
import { readDelivery } from '../../../shared/calendar/delivery';
import { marketInstant } from '../../../shared/calendar/market-time';
import { InputError } from '../../../shared/input-error';
import { withThousands } from '../../../shared/units/quantities';
import type { AuditSelection } from '../../sheets/audit/layout';
import type { Client } from '../../sync/client';
import { attempt } from '../parts/attempt';

export const MOST_ENTRIES = 20_000;

function readDay(selection: AuditSelection, field: 'firstDay' | 'lastDay'): Temporal.PlainDate | undefined {
  if (selection[field] === '') return undefined;
  const day = attempt(() => readDelivery(selection[field], 'daily')).value?.firstDay;
  if (!day) throw new InputError(field, 'Write it like 2027-03-28');
  return day;
}

function queryOf(selection: AuditSelection): { from?: string; before?: string; auctionId?: string } {
  const days = [readDay(selection, 'firstDay'), readDay(selection, 'lastDay')?.add({ days: 1 })];
  const [from, before] = days.map((day) => day && new Date(marketInstant(day)).toISOString());
  if (from && before && from >= before) throw new InputError('lastDay', 'It is before the first day');
  return { from, before, auctionId: selection.auctionId || undefined };
}

/** All the entries of a selection, latest first. Too many for a sheet are refused after the first page. */
export async function fetchEntries(
  call: Client,
  selection: AuditSelection,
  onProgress: (share: number) => void,
): Promise<AuditEntry[]> {
  const query = { ...queryOf(selection), limit: AUDIT_PAGE_LIMIT };
  let page = await call('listAuditEntries', { query });
  const total = page.total ?? 0;
  if (total === 0) throw new Error('No entry matches. Choose more days, or check the auction.');
  if (total > MOST_ENTRIES) {
    const counts = `${withThousands(total)} entries match, and a sheet takes ${withThousands(MOST_ENTRIES)}`;
    throw new Error(`${counts}. Choose fewer days, or one auction.`);
  }
  const entries = [...page.entries];
  while (page.nextCursor !== null) {
    onProgress(Math.min(entries.length / total, 1));
    page = await call('listAuditEntries', { query: { ...query, cursor: page.nextCursor } });
    entries.push(...page.entries);
  }
  return entries;
}
