import { Store } from '../../store';
import type { Workspace } from '../context';

/** Kept outside the screen, so that a look at an auction and back finds the same calendar. */
export const choice: Store<{ readonly borderId?: string; readonly yearText?: string }> = new Store({});

export function openCalendar(borderId: string, go: Workspace['go']): void {
  choice.set({ borderId });
  go({ screen: 'area', area: 'calendar' });
}
