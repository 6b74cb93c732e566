import { type Api, createApi } from './api';
import { createApp } from './app';
import { duties, gateLanes } from './duties';
import { startAnnouncer } from './events/announcer';
import { type EventHub, startEventHub } from './events/hub';
import { type Limiter, startLimiter } from './limits/limiter';
import { openKeyring } from './keys/keyring';
import { openVault } from './keys/vault';
import { startMail } from './mail/delivery';
import type { Metrics } from './metrics/metrics';
import { type Clock, databaseClock } from './platform/clock';
import type { Context } from './platform/context';
import { openDatabases } from './platform/database/database';
import { startHeartbeat } from './platform/heartbeat';
import { listen } from './platform/http/listener';
import { claimDatabase } from './platform/database/installation';
import { createLog, type Log } from './platform/log';
import { migrate } from './platform/database/migrations';
import { packagePath } from './platform/package-root';
import { startEmbeddedPostgres } from './platform/postgres/embedded';
import type { Installation } from './platform/prisma-client/client';
import type { Settings } from './platform/settings/settings';
import { type Duty, startSweeper, type Sweeper } from './platform/sweeper';

/** What a demo adds to the server. Without one, none of its code is even loaded. */
export interface Extension {
  clock: Clock;
  /** Runs before the first sweep, and returns duties for every sweep. */
  prepare(context: Context): Promise<Duty[]>;
  addRoutes(api: Api, context: Context, running: { sweeper: Sweeper; hub: EventHub }): void;
}

export interface StartOptions {
  extend?: (installation: Installation) => Extension;
  clock?: Clock;
  log?: Log;
  addinFolder?: string;
}

export interface RunningServer {
  /** Where it listens. */
  url: string;
  /** Where its metrics are served, if they are. */
  metricsPort?: number;
  context: Context;
  sweeper: Sweeper;
  stop(): Promise<void>;
}

type Undo = () => Promise<unknown>;

/** Undoes the steps of a start, last first. One that fails does not keep the others from running. */
async function undoAll(steps: Undo[], log: Log): Promise<void> {
  for (const undo of steps.splice(0).reverse()) {
    await undo().catch((error: unknown) => log.error({ error }, 'A part of the server did not stop cleanly'));
  }
}

/** Loaded only where it is set, since nothing else needs prom-client. */
async function startMetrics(
  where: NonNullable<Settings['metrics']>,
  ...sources: [Context, Sweeper, Limiter]
): Promise<{ metrics: Metrics; port: number; close: Undo }> {
  const metrics = (await import('./metrics/metrics')).createMetrics(...sources);
  return { metrics, ...(await (await import('./metrics/serve')).serveMetrics(metrics, where)) };
}

export async function startServer(settings: Settings, options: StartOptions = {}): Promise<RunningServer> {
  const { log = createLog(settings.logLevel), addinFolder = packagePath('dist', 'addin') } = options;
  const steps: Undo[] = [];
  try {
    const listener = await listen(settings);
    steps.push(() => listener.close());

    let databaseUrl = settings.databaseUrl;
    if (databaseUrl === undefined) {
      const postgres = await startEmbeddedPostgres(settings.dataDir);
      steps.push(() => postgres.stop());
      databaseUrl = postgres.url;
    }
    await migrate(databaseUrl);
    const databases = openDatabases(databaseUrl, log);
    steps.push(() => databases.close());
    const installation = await claimDatabase(databases.general, settings.mode);

    const extension = options.extend?.(installation);
    const address = settings.publicUrl ?? listener.url;
    const clock = extension?.clock ?? options.clock ?? databaseClock;
    const vault = openVault(settings.secret);
    const signer = await openKeyring(databases.general, vault, clock);
    const announcer = startAnnouncer(databases.prepared.submissions, log);
    steps.push(() => announcer.stop());
    const sendsMail = settings.mail !== undefined;
    const context = {
      databases,
      announcer,
      log,
      clock,
      signer,
      vault,
      address,
      sendsMail,
      privateProviders: settings.privateProviders,
    };
    steps.push(await startMail(context, settings.mail));
    const extraDuties = (await extension?.prepare(context)) ?? [];
    steps.push(await startHeartbeat(context));
    const sweeper = startSweeper([...gateLanes(context), [...duties(context), ...extraDuties]], log);
    steps.push(() => sweeper.stop());
    const limiter = startLimiter(context, settings.limits);
    steps.push(() => limiter.stop());
    const monitor = settings.metrics && (await startMetrics(settings.metrics, context, sweeper, limiter));
    if (monitor) steps.push(monitor.close);
    const hub = await startEventHub(context, databaseUrl);
    // Together: the listener waits for the event streams, which only the hub ends.
    steps.push(() => Promise.all([listener.close(), hub.stop()]));

    const api = createApi(context, installation, hub, limiter);
    extension?.addRoutes(api, context, { sweeper, hub });
    // A real server takes bids at once and catches up meanwhile. A demo must not show a stale market.
    if (extension) await sweeper.sweep();
    listener.serve(
      createApp(context, api, { ...settings, address, addinFolder, limiter, metrics: monitor?.metrics }),
    );

    let stopping: Promise<void> | undefined;
    return {
      url: listener.url,
      metricsPort: monitor?.port,
      context,
      sweeper,
      stop: () => (stopping ??= undoAll(steps, log)),
    };
  } catch (error) {
    await undoAll(steps, log);
    throw error;
  }
}
