import { onTestFinished } from 'vitest';
import type { Settings } from '../../../server/platform/settings/settings';
import { type Market, startTestServer } from '../../support/server';

export const SECRET = 'a secret that is long enough for a test';
export const ROOMY = { submissions: 1000, requests: 1000, anonymous: 1000, streams: 1000 };
export const BIDS = [{ mw: 37, price: '4321.98' }];

/** One more server on the market's database, for the length of a test. */
export async function serverWith(market: Market, settings: Partial<Settings>) {
  const server = await startTestServer(
    market.databaseUrl,
    { clock: market.clock },
    { secret: SECRET, ...settings },
  );
  onTestFinished(() => server.stop());
  return server;
}
