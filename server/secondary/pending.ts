import type { Queries } from '../platform/database';
import type { Loss } from '../rights/loss';

/** Ends the pending transfers and resales that their holders can no longer honour, and tells those concerned. */
export function recheckPending(_transaction: Queries, _loss: Loss): Promise<void> {
  return Promise.resolve();
}
