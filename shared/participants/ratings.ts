/** Long-term ratings, best first, as S&P and Fitch write them. */
export const RATINGS = [
  'AAA',
  'AA+',
  'AA',
  'AA-',
  'A+',
  'A',
  'A-',
  'BBB+',
  'BBB',
  'BBB-',
  'BB+',
  'lower',
  'unrated',
] as const;
export type Rating = (typeof RATINGS)[number];

const MOODYS = ['Aaa', 'Aa1', 'Aa2', 'Aa3', 'A1', 'A2', 'A3', 'Baa1', 'Baa2', 'Baa3', 'Ba1'];

/** `BBB-/Baa3`: with the same step on Moody's scale. */
export function ratingLabel(rating: Rating): string {
  const moodys = MOODYS[RATINGS.indexOf(rating)];
  if (moodys) return `${rating}/${moodys}`;
  return rating === 'lower' ? 'below BB+/Ba1' : rating;
}

export function isRatedAtLeast(rating: Rating, lowest: Rating | null): boolean {
  return lowest === null || RATINGS.indexOf(rating) <= RATINGS.indexOf(lowest);
}
