import loadHighs from 'highs';

export interface HourlyBid {
  mw: number;
  priceCents: number;
  hour?: number;
}

/** The auction in LP format: serve the most value, in cents × MW, that fits each period's offer. */
export function welfareProgram(offered: readonly number[], bids: readonly HourlyBid[]): string {
  const limits = offered.flatMap((mw, period) => {
    const present = bids.flatMap(({ hour = 1 }, index) => (hour === period + 1 ? `x${index}` : []));
    return present.length === 0 ? [] : `period${period}: ${present.join('\n + ')} <= ${mw}`;
  });
  return [
    'Maximize',
    `welfare: ${bids.map(({ priceCents }, index) => `${priceCents} x${index}`).join('\n + ')}`,
    'Subject To',
    ...limits,
    'Bounds',
    ...bids.map(({ mw }, index) => `0 <= x${index} <= ${mw}`),
    'End',
  ].join('\n');
}

/** HiGHS is a general solver that knows nothing of merit orders. */
export async function loadSolver(): Promise<(program: string) => number> {
  const highs = await loadHighs();
  return (program) => {
    const solution = highs.solve(program, { output_flag: false });
    if (solution.Status !== 'Optimal') throw new Error(`HiGHS ended with "${solution.Status}"`);
    return Math.round(solution.ObjectiveValue);
  };
}

export function welfare(bids: readonly HourlyBid[], outcomes: readonly { allocatedMw: number }[]): number {
  return bids.reduce((sum, bid, index) => sum + bid.priceCents * outcomes[index]!.allocatedMw, 0);
}
