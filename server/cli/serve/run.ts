import v8 from 'node:v8';
import { type Flags, type Mode, readSettings, type Settings } from '../../platform/settings/settings';
import { settingsWarnings } from '../../platform/settings/warnings';
import { type RunningServer, startServer } from '../../start';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Where memory is plenty, V8 lets its heap grow to four times what is in use before it collects. It would also spend
 * much time and memory on optimising Prisma's query compiler, which has little to do once a server is warm.
 */
const V8_FLAGS = ['--heap-growing-percent=20', '--no-wasm-dynamic-tiering', '--no-wasm-tier-up'];

async function startDemo(settings: Settings): Promise<RunningServer> {
  const { demo } = await import('../../demo/demo');
  const server = await startServer(settings, { extend: demo() });
  console.log(`The Tieline demo is ready. Open ${server.url}/workbook`);
  console.log('Its companies and bids are generated. Ctrl-C stops it.');
  return server;
}

function printFirstStep({ databaseUrl, dataDir }: Settings): void {
  const where = databaseUrl ? '' : ` --data-dir "${dataDir}"`;
  console.log(
    `Nobody can sign in yet. To invite the first operator, run this in another terminal${databaseUrl ? ', with the same DATABASE_URL' : ''}:`,
  );
  console.log(
    `  tieline add-operator${where} --office "TSO NAME" --eic TSO-EIC-CODE --name "YOUR NAME" --email YOUR-ADDRESS`,
  );
}

async function startReal(settings: Settings): Promise<RunningServer> {
  for (const flag of V8_FLAGS) v8.setFlagsFromString(flag);
  const server = await startServer(settings);
  try {
    const { databases, address: url } = server.context;
    await databases.general.serverAddress.upsert({
      where: { singleton: true },
      create: { url },
      update: { url },
    });
    const isEmpty = (await databases.general.user.count()) === 0;
    console.log(`Tieline is listening on ${server.url}`);
    if (isEmpty) printFirstStep(settings);
    return server;
  } catch (error) {
    await server.stop();
    throw error;
  }
}

/** Runs a server until it is told to stop. */
export async function runServer(mode: Mode, flags: Flags): Promise<void> {
  const settings = readSettings(mode, flags, process.env);
  for (const warning of settingsWarnings(settings, process.env)) console.warn(warning);
  // Listened for from the outset, so that an early Ctrl-C leaves no database running, and for good, since
  // npm passes on a signal that the terminal has already sent.
  const toldToStop = new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.on(signal, resolve)));
  const server = await (mode === 'demo' ? startDemo(settings) : startReal(settings));
  await toldToStop;
  await server.stop();
}
