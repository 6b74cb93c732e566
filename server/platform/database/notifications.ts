import pg from 'pg';
import { KEEP_ALIVE } from './database';
import type { Log } from '../log';

export interface Subscription {
  channels: readonly string[];
  onNotice(channel: string, payload: string): void;
  /** Notices sent while the connection was down are lost, so the subscriber must look for itself. */
  onReconnect(): void;
}

const RECONNECT_MS = 1_000;

/** Listens for PostgreSQL's notifications on a connection of its own, until the result is called. */
export async function subscribe(
  url: string,
  subscription: Subscription,
  log: Log,
): Promise<() => Promise<void>> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function connect(): Promise<void> {
    client = new pg.Client({
      connectionString: url,
      application_name: 'tieline-notifications',
      connectionTimeoutMillis: 10_000,
      ...KEEP_ALIVE,
    });
    client.on('error', (error) => log.warn({ error }, 'The connection for notifications was lost'));
    client.on('notification', ({ channel, payload }) => subscription.onNotice(channel, payload ?? ''));
    client.once('end', () => {
      if (!isStopped) retry = setTimeout(reconnect, RECONNECT_MS);
    });
    await client.connect();
    await client.query(
      subscription.channels.map((name) => `LISTEN ${client.escapeIdentifier(name)}`).join(';'),
    );
  }

  function reconnect(): void {
    connect().then(
      () => subscription.onReconnect(),
      // Its end schedules the next try.
      () => client.end(),
    );
  }

  async function stop(): Promise<void> {
    isStopped = true;
    clearTimeout(retry);
    await client.end();
  }

  await connect().catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  return stop;
}
