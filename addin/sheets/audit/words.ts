import type { AuditEntry } from '../../../shared/api/audit';
import { capitalised } from '../../wording';

const ACTIONS = new Map([
  ['session.started', 'Signed in'],
  ['session.ended', 'Signed out'],
  ['auction.rerun', 'Auction run again'],
  ['fallback.entered', 'Bid form entered by the office'],
]);

const ABBREVIATIONS = /\b(api|eic|eur|mw|tso|vat)\b/g;

/** `api-key.revoked` and `offeredMw` as people write them. A new action needs no entry in any list. */
function inWords(name: string): string {
  const words = name.replace(/[.-]|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return capitalised(words.replace(ABBREVIATIONS, (word) => word.toUpperCase()));
}

export function actionLabel({ action }: Pick<AuditEntry, 'action'>): string {
  return ACTIONS.get(action) ?? inWords(action);
}

/** `Status: final; Offer: 40 MW`. */
export function detailsText({ details }: Pick<AuditEntry, 'details'>): string {
  return Object.entries(details)
    .map(([name, value]) => `${inWords(name)}: ${value}`)
    .join('; ');
}

/** What stands for the user where a deadline or a command on the server's machine did it. */
export const NO_USER = 'The server';
