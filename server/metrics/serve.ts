import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { Registry } from 'prom-client';
import type { Settings } from '../platform/settings/settings';
import { errorCode, StartupError } from '../platform/startup-error';
import type { Metrics } from './metrics';

/** On a port of their own, so that no rule in a proxy is needed to keep them from the public. */
export async function serveMetrics(
  metrics: Metrics,
  { host, port }: NonNullable<Settings['metrics']>,
): Promise<{ port: number; close(): Promise<unknown> }> {
  const server = http.createServer((request, response) => {
    if (request.url !== '/metrics') return void response.writeHead(404).end();
    metrics.read().then(
      (text) => response.writeHead(200, { 'Content-Type': Registry.PROMETHEUS_CONTENT_TYPE }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new StartupError(
      `The metrics cannot listen on ${host}, port ${port} (${errorCode(error)}). Change TIELINE_METRICS_LISTEN.`,
    );
  });
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close().closeAllConnections();
      return once(server, 'close');
    },
  };
}
