import type { Notice } from '../../../shared/api/notices';
import type { AreaName, Place } from '../context';

const AREAS: readonly (readonly [kindBegins: string, AreaName])[] = [
  ['transfer-', 'secondary'],
  ['resale-', 'secondary'],
  ['intraday-', 'intraday'],
  ['nomination-', 'nominations'],
  ['rights-curtailed', 'curtailment'],
  ['standing-ladder-', 'standing-ladders'],
];

/** Where one acts on a notice, if anywhere. */
export function subjectOf({ kind, auctionId }: Pick<Notice, 'kind' | 'auctionId'>): Place | undefined {
  if (auctionId !== null) return { screen: 'auction', auctionId };
  const area = AREAS.find(([begins]) => kind.startsWith(begins))?.[1];
  return area && { screen: 'area', area };
}
