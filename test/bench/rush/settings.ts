import { type ScratchPostgres, sql, startScratchPostgres } from '../../support/database';
import type { Measurement } from '../measure';
import type { RulebookId } from './market';
import type { Server } from './processes';

const MOST_MB = 400;
const SETTINGS = [
  ['at-si-2010', 1],
  ['at-si-2010', 2],
  ['eu-har', 1],
] as const;

export interface Setting {
  postgres: ScratchPostgres;
  rulebook: RulebookId;
  serverCount: number;
  /** Such as `eu-har, two servers`. */
  label: string;
}

export async function inEverySetting(
  measure: (setting: Setting) => Promise<Measurement[]>,
): Promise<Measurement[]> {
  const postgres = await startScratchPostgres();
  try {
    const isDurable = `SELECT WHERE current_setting('fsync') = 'on' AND current_setting('synchronous_commit') = 'on'`;
    if ((await sql(postgres.url, isDurable)).length === 0)
      throw new Error('PostgreSQL does not wait for its disk');
    const measurements: Measurement[] = [];
    for (const [rulebook, serverCount] of SETTINGS) {
      const label = `${rulebook}, ${serverCount === 1 ? 'one server' : 'two servers'}`;
      measurements.push(...(await measure({ postgres, rulebook, serverCount, label })));
    }
    return measurements;
  } finally {
    await postgres.stop();
  }
}

export async function peakMemory(what: string, servers: readonly Server[]): Promise<Measurement> {
  const usages = await Promise.all(servers.map((server) => server.usage()));
  const mb = Math.max(...usages.map(({ peakMb }) => peakMb));
  return { what, target: `under ${MOST_MB} MB`, measured: `${mb.toFixed(0)} MB`, isMet: mb < MOST_MB };
}

export const secondsText = (ms: number) => `${(ms / 1000).toFixed(1)} s`;
