import { startEmbeddedPostgres } from '../../server/platform/postgres/embedded';
import { removeFolder, runTieline, scratchFolder } from '../support/server-command';
import { median, type Measurement } from './measure';

/** From the start of the process until it has printed its address and says there that it is ready. */
async function secondsToStart(folder: string): Promise<number> {
  const start = performance.now();
  const demo = runTieline(['demo', '--port', '0', '--data-dir', folder]);
  try {
    const { status } = await fetch(`${await demo.ready()}/readyz`);
    if (status !== 200) throw new Error(`The demo answered /readyz with ${status}`);
    return (performance.now() - start) / 1000;
  } finally {
    // On Windows every signal kills outright, which leaves the database running.
    if ((await demo.stop()) === null) await (await startEmbeddedPostgres(folder)).stop();
  }
}

function measurement(what: string, seconds: number, mostSeconds: number): Measurement {
  const measured = `${seconds.toFixed(1)} s`;
  return { what, target: `under ${mostSeconds} s`, measured, isMet: seconds < mostSeconds };
}

export async function demoStart(): Promise<Measurement[]> {
  const folder = scratchFolder();
  try {
    const first = await secondsToStart(folder);
    const later = [await secondsToStart(folder), await secondsToStart(folder), await secondsToStart(folder)];
    return [
      measurement('The demo, first start', first, 10),
      measurement('The demo, later starts', median(later), 3),
    ];
  } finally {
    removeFolder(folder);
  }
}
