import type { CalendarOutcome, SettingField } from '../api/calendar';
import { timeLabel } from '../calendar/market-time';

export const SETTING_LABELS: Readonly<Record<SettingField, string>> = {
  offerDueAt: 'Offer due',
  opensAt: 'Bidding opens',
  closesAt: 'Gate',
  resultsDueAt: 'Results',
  contestUntil: 'Contest until',
  needsApproval: 'Needs approval',
  publishesCurve: 'Publish curve',
};

export function settingText(value: string | boolean): string {
  if (typeof value === 'string') return timeLabel(Date.parse(value));
  return value ? 'yes' : 'no';
}

/** `Gate: Tue 16 Feb 2027, 12:00 CET (was Mon 15 Feb 2027, 12:00 CET).` */
export function changesText({ changes }: Pick<CalendarOutcome, 'changes'>): string {
  return changes
    .map(({ field, from, to }) => `${SETTING_LABELS[field]}: ${settingText(to)} (was ${settingText(from)}).`)
    .join(' ');
}
