import { startEmbeddedPostgres } from '../../server/platform/postgres/embedded';
import { removeFolder, runTieline, scratchFolder } from './server-command';

/** The built demo, on a free port and in a scratch folder. `url` is such as `http://localhost:40123`. */
export async function startDemo(): Promise<{ url: string; stop(): Promise<void> }> {
  const folder = scratchFolder();
  const demo = runTieline(['demo', '--port', '0', '--data-dir', folder]);
  const stop = async () => {
    // On Windows every signal kills outright, which leaves the database running.
    if ((await demo.stop()) === null) await (await startEmbeddedPostgres(folder)).stop();
    removeFolder(folder);
  };
  try {
    return { url: await demo.ready(), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
