/**
 * With THOROUGH=1, a test that usually runs on some of its like variants runs on all: both spreadsheets, every
 * start date, every rulebook. All of them do not fit into CI's 20 minutes on two cores.
 */
export function variants<T>(usual: readonly T[], further: readonly T[]): T[] {
  return process.env.THOROUGH ? [...usual, ...further] : [...usual];
}
