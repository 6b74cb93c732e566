import { type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { runTieline } from '../../support/server-command';

export const PROBED = {
  stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  env: { NODE_OPTIONS: `--import=${new URL('usage-probe.js', import.meta.url).href}` },
} satisfies SpawnOptions;

export interface Usage {
  cpuMs: number;
  /** The highest resident size since it started. */
  peakMb: number;
}

export async function usageOf(child: ChildProcess): Promise<Usage> {
  child.send('usage');
  const [usage] = (await once(child, 'message')) as [NodeJS.ResourceUsage];
  return { cpuMs: (usage.userCPUTime + usage.systemCPUTime) / 1000, peakMb: (usage.maxRSS * 1024) / 1e6 };
}

/** The built `tieline serve`, with the settings that it has by default. It must log no error. */
export async function serve(databaseUrl: string) {
  const command = runTieline(['serve', '--port', '0'], {
    ...PROBED,
    env: { ...PROBED.env, DATABASE_URL: databaseUrl },
  });
  const url = (await command.ready()).replace('localhost', '127.0.0.1');
  let errors = '';
  command.child.stdout!.removeAllListeners('data').on('data', (lines: Buffer) => {
    if (lines.includes('"level":50')) errors ||= /.*"level":50.*/.exec(lines.toString())![0];
  });
  return {
    url,
    usage: () => usageOf(command.child),
    async stop() {
      await command.stop();
      if (errors) throw new Error(`The server logged an error: ${errors}`);
    },
  };
}

export type Server = Awaited<ReturnType<typeof serve>>;
