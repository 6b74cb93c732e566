import { startEmbeddedPostgres } from '../../server/platform/postgres/embedded';
import { removeFolder, runTieline } from './server-command';
import { snapshotFolder } from './snapshot';

async function runDemo(folder: string) {
  const demo = runTieline(['demo', '--port', '0', '--data-dir', folder]);
  const stop = async () => {
    // On Windows every signal kills outright, which leaves the database running.
    if ((await demo.stop()) === null) await (await startEmbeddedPostgres(folder)).stop();
  };
  try {
    return { url: await demo.ready(), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The built demo, on a free port and in a scratch folder. `url` is such as `http://localhost:40123`. */
export async function startDemo(): Promise<{ url: string; stop(): Promise<void> }> {
  const folder = await snapshotFolder('demo', async (empty) => (await runDemo(empty)).stop());
  const { url, stop } = await runDemo(folder);
  return { url, stop: () => stop().then(() => removeFolder(folder)) };
}
