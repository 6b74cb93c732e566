import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { API_BASE, EVENTS_PATH } from '../../shared/api/route';
import { routes } from '../../shared/api/routes';
import type { Limiter } from '../limits/limiter';
import { isSubmission } from '../limits/requests';
import type { Context } from '../platform/context';
import { routeName } from '../platform/http/route-name';
import type { Sweeper } from '../platform/sweeper';
import { BACKLOGS, readBacklogs } from './backlogs';

export interface Metrics {
  observeRequests: RequestHandler;
  /** In Prometheus's text format. */
  read(): Promise<string>;
}

const SUBMISSIONS = new Set(
  Object.values(routes)
    .filter(isSubmission)
    .map(({ method, path }) => `${method} ${API_BASE}${path}`),
);

function observeRequests(registers: Registry[]): RequestHandler {
  const requests = new Counter({
    name: 'tieline_requests_total',
    help: 'Requests, by the status of their answer',
    labelNames: ['method', 'route', 'status'],
    registers,
  });
  const durations = new Histogram({
    name: 'tieline_request_seconds',
    help: 'Time to answer a submission, or any other request',
    labelNames: ['kind'],
    buckets: [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10],
    registers,
  });
  return (request, response, next) => {
    const stop = durations.startTimer();
    response.once('close', () => {
      const [{ method }, route] = [request, routeName(request, response)];
      requests.inc({ method, route, status: response.headersSent ? response.statusCode : 'abandoned' });
      if (route === API_BASE + EVENTS_PATH) return;
      stop({ kind: SUBMISSIONS.has(`${method} ${route}`) ? 'submission' : 'other' });
    });
    next();
  };
}

/** No label names an auction, a company, a user or an address, so nothing sealed can be read from them. */
export function createMetrics(context: Context, sweeper: Sweeper, limiter: Limiter): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const gauge = (name: string, help: string, labelNames: string[] = []): Gauge =>
    new Gauge({ name: `tieline_${name}`, help, labelNames, registers });

  const streams = gauge('open_streams', 'Event streams on this server');
  const connections = gauge('pool_connections', 'Connections in use and idle, and queries waiting for one', [
    'pool',
    'state',
  ]);
  const isUp = gauge('database_up', 'Whether the database answered this scrape');
  const backlogs = BACKLOGS.map(([name, help]) => [name, gauge(name, help)] as const);
  const failures = new Counter({
    name: 'tieline_task_failures_total',
    help: 'Tasks that failed on this server, each try counted',
    registers,
  });

  return {
    observeRequests: observeRequests(registers),
    async read() {
      streams.set(limiter.openStreams());
      failures.reset();
      failures.inc(sweeper.failureCount());
      for (const [pool, { totalCount, idleCount, waitingCount }] of context.databases.pools) {
        connections.set({ pool, state: 'busy' }, totalCount - idleCount);
        connections.set({ pool, state: 'idle' }, idleCount);
        connections.set({ pool, state: 'waiting' }, waitingCount);
      }
      const figures = await readBacklogs(context).catch(() => null);
      isUp.set(figures ? 1 : 0);
      for (const [name, backlog] of backlogs) backlog.set(figures?.[name] ?? NaN);
      return registry.metrics();
    },
  };
}
