import { loadSolver, welfare, welfareProgram } from '../clearing/linear-program';
import { generatedBook } from './generated-book';
import { medianMs, msText, type Measurement } from './measure';

const LEAST_TIMES = 50;

export async function againstHighs(): Promise<Measurement[]> {
  const { specification, bids, run } = generatedBook('at-si-2010 AT-SI 2027-03-10', 10_000);
  const solve = await loadSolver();
  const program = welfareProgram(specification.offeredMw, bids);
  if (solve(program) !== welfare(bids, run().outcomes)) throw new Error('HiGHS found another optimum');

  const [highsMs = NaN] = medianMs([() => solve(program)], { warmUp: 2, timed: 7 });
  const [clearMs = NaN] = medianMs([run], { warmUp: 100, timed: 101 });
  return [
    {
      what: '10,000 bids, daily, at-si-2010',
      target: `at least ${LEAST_TIMES} × as fast as HiGHS`,
      measured: `${(highsMs / clearMs).toFixed(0)} × (${msText(clearMs)} against ${msText(highsMs)})`,
      isMet: highsMs >= LEAST_TIMES * clearMs,
    },
  ];
}
