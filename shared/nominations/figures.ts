/** The figures of a position, in the order of its columns. Those before `held` are signed, and add up to it. */
export const FIGURES = [
  'won',
  'maintenance',
  'transferred',
  'resold',
  'curtailed',
  'lapsed',
  'forfeited',
  'held',
  'nominated',
  'left',
] as const;
export type Figure = (typeof FIGURES)[number];
