import { availableParallelism, cpus, loadavg } from 'node:os';
import { printLines, tableLines } from '../../server/cli/print';
import { againstHighs } from './against-highs';
import { againstSort } from './against-sort';
import { monthlyBilling } from './billing';
import { bidFile } from './bid-file';
import { yearlyBacktest } from './backtest';
import { curtailmentPreview } from './curtailment';
import { dailyBook } from './daily-book';
import { demoStart } from './demo-start';
import type { Measurement } from './measure';
import { paneLoad } from './pane-load';
import { yearlyPosition } from './position';
import { standingLadders } from './standing-ladders';
import { reconciliation } from './reconciliation';
import { longHistory } from './rush/history';
import { lastSeconds } from './rush/last-seconds';
import { sharedGate } from './rush/shared-gate';
import { sustained } from './rush/sustained';

const BENCHMARKS: Record<string, () => Measurement[] | Promise<Measurement[]>> = {
  daily: dailyBook,
  highs: againstHighs,
  sort: againstSort,
  file: bidFile,
  position: yearlyPosition,
  curtailment: curtailmentPreview,
  billing: monthlyBilling,
  reconciliation,
  backtest: yearlyBacktest,
  standing: standingLadders,
  rush: lastSeconds,
  sustained,
  gate: sharedGate,
  history: longHistory,
  pane: paneLoad,
  demo: demoStart,
};

async function measure(name: string): Promise<Measurement[]> {
  try {
    const benchmark = BENCHMARKS[name];
    if (!benchmark) throw new Error(`There is no such benchmark. Try ${Object.keys(BENCHMARKS).join(', ')}`);
    return await benchmark();
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : String(error)}`);
    return [{ what: name, target: '', measured: 'failed', isMet: false }];
  }
}

const processor = `${cpus()[0]?.model ?? 'Unknown processor'}, ${availableParallelism()} cores`;
console.log(`${processor}, Node ${process.versions.node}, load ${loadavg()[0]!.toFixed(1)}\n`);

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const measurements: Measurement[] = [];
for (const name of names) measurements.push(...(await measure(name)));

await printLines(
  process.stdout,
  tableLines(measurements, [
    { heading: 'Benchmark', text: ({ what }) => what },
    { heading: 'Target', text: ({ target }) => target },
    { heading: 'Measured', text: ({ measured }) => measured },
    { heading: 'Met', text: ({ isMet }) => (isMet ? 'yes' : 'NO') },
  ]),
);
if (!measurements.every(({ isMet }) => isMet)) process.exitCode = 1;
