/** The figures of a position, in the order of its columns. Those from `won` on are signed, and add up to `held`. */
export const FIGURES = [
  'held',
  'nominated',
  'left',
  'won',
  'maintenance',
  'transferred',
  'resold',
  'curtailed',
  'lapsed',
  'forfeited',
] as const;
export type Figure = (typeof FIGURES)[number];
