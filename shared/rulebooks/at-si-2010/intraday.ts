import type { IntradayTerms } from '../../intraday/terms';

export const intraday: IntradayTerms = {
  procedure: 'continuous',
  // Art. 2.2 does not list it.
  publishesCapacity: false,
  // Art. 12.2, 12.3: once the last daily schedules are due.
  opensAt: '14:30',
  // Art. 12.3 leaves this to the national market rules, so the figure is ours.
  closesMinutesBefore: 45,
};
