import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import { API_BASE } from '../shared/api/route';
import type { Api } from './api';
import type { Limiter } from './limits/limiter';
import { limitPages } from './limits/requests';
import type { Metrics } from './metrics/metrics';
import type { Context } from './platform/context';
import { addinFiles } from './platform/http/addin-files';
import { answerWithProblem, Refusal } from './platform/http/problem';
import { noteBase, routeName } from './platform/http/route-name';
import { securityHeaders } from './platform/http/security-headers';
import type { Log } from './platform/log';
import { packageVersion } from './platform/package-root';
import type { Settings } from './platform/settings/settings';
import { publicPages } from './public/routes';

export interface Site extends Pick<Settings, 'mode' | 'frameAncestors' | 'proxies'> {
  /** Where users reach the server. It never comes from a request, whose Host header anyone can set. */
  address: string;
  addinFolder: string;
  limiter: Limiter;
  metrics?: Metrics;
}

/** No path, query, header, body or caller: a line must not even tell which company has bid. */
function logRequests(log: Log): RequestHandler {
  return (request, response, next) => {
    const start = performance.now();
    response.once('close', () => {
      const [route, ms] = [routeName(request, response), Math.round(performance.now() - start)];
      log.info({ method: request.method, route, status: response.statusCode, ms }, 'Request');
    });
    next();
  };
}

export function createApp(context: Context, api: Api, site: Site): Express {
  const { databases, log } = context;
  const app = express().set('etag', false).set('trust proxy', site.proxies);
  app.use(securityHeaders(site.address, site.frameAncestors));

  app.get('/healthz', (_request, response) =>
    response.set('Cache-Control', 'no-store').json({ status: 'ok' }),
  );
  app.get('/readyz', async (_request, response) => {
    await databases.general.$queryRaw`SELECT 1`;
    response.set('Cache-Control', 'no-store').json({ status: 'ready' });
  });

  if (site.metrics) app.use(site.metrics.observeRequests);
  app.use(logRequests(log), compression());
  app.use(API_BASE, noteBase, api.router);
  // Before the limit, since a pane that cannot load cannot bid.
  app.use(addinFiles(site.addinFolder, site.address));
  app.use(limitPages(site.limiter));

  let openApi: object | undefined;
  app.get('/openapi.json', async (_request, response) => {
    const { openApiDocument } = await import('./platform/http/openapi');
    response.json((openApi ??= openApiDocument(api.table, site.address, packageVersion())));
  });
  app.use(publicPages(context, site.mode === 'demo'));

  app.use(({ method }) => {
    throw new Refusal(
      'not-found',
      `Nothing answers ${method} at this address. /openapi.json lists the routes.`,
    );
  });
  return app.use(answerWithProblem(log));
}
