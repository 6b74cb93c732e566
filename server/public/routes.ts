import { pipeline } from 'node:stream/promises';
import { type ErrorRequestHandler, type Request, type Response, Router } from 'express';
import * as z from 'zod';
import { pageFields } from '../../shared/api/fields';
import { PROBLEMS } from '../../shared/api/problems';
import { at } from '../../shared/at';
import { HORIZONS } from '../../shared/calendar/delivery';
import { findAuction } from '../auctions/auction';
import { presentAuctions } from '../auctions/listing';
import type { Context } from '../platform/context';
import { asRefusal, invalidRequest, Refusal } from '../platform/http/problem';
import { errorCode } from '../platform/startup-error';
import { publicCurve, publicResult } from '../results/public-result';
import { addInPage } from './add-in-page';
import { auctionPage } from './auction-page';
import { calendarPage } from './calendar-page';
import { curveCsv, resultLines, RESULTS_HEAD } from './csv';
import { gatesFeed } from './gates-feed';
import { html } from './html';
import { intradayPage } from './intraday-page';
import { type Page, wholePage } from './layout';
import { type Filter, pastOutcomes } from './published';
import { resultsPage } from './results-page';
import { STYLE } from './style';

const areasSchema = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^\w{1,12}-\w{1,12}$/, 'Name two areas, as in AT-SI')
  .optional();
const filterSchema = z.object({
  direction: areasSchema,
  horizon: z.enum(HORIZONS, `Use ${HORIZONS.join(', ')}`).optional(),
});
const listSchema = filterSchema.extend({ cursor: pageFields.cursor });
const hourSchema = z.object({ hour: z.coerce.number('Give a number').int().min(1).default(1) });
const feedSchema = z.object({ border: areasSchema });

/** A form sends its empty fields too, and a shared link may carry parameters of its own. */
function readQuery<Query>(request: Request, schema: z.ZodType<Query>): Query {
  const reading = schema.safeParse(
    Object.fromEntries(Object.entries(request.query).filter(([, value]) => value !== '')),
  );
  if (reading.success) return reading.data;
  throw invalidRequest(reading.error.issues.map(({ path, message }) => ({ field: path.join('.'), message })));
}

/** In small batches, so that a download of years keeps no bid waiting. */
async function* allResults(context: Context, filter: Filter): AsyncGenerator<string> {
  yield RESULTS_HEAD;
  let cursor: string | undefined;
  do {
    const page = await pastOutcomes(context, { ...filter, cursor, limit: 50 });
    yield page.outcomes.map(resultLines).join('');
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

/** What anyone may read with no account. No page has or needs a script. */
export function publicPages(context: Context, isDemo: boolean): Router {
  const { general } = context.databases;
  const fresh = (response: Response): Response => response.set('Cache-Control', 'no-cache');
  const show = (response: Response, page: Page): void =>
    void fresh(response)
      .set(
        'Content-Security-Policy',
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'",
      )
      .send(wholePage(page, response.req.path, isDemo));
  const download = (response: Response, name: string): Response => fresh(response).attachment(name);

  const showRefusal: ErrorRequestHandler = (error: unknown, _request, response, next) => {
    const refusal = asRefusal(error);
    if (!refusal || response.headersSent) {
      next(error);
      return;
    }
    const [status, title] = PROBLEMS[refusal.code];
    const body = html`<p>${refusal.message}</p>
      <p><a href="/">Go to the calendar</a></p>`;
    show(response.status(status), { title, body });
  };

  return Router()
    .param('auctionId', (_request, _response, next, id: string) =>
      next(/^[\w-]{1,80}$/.test(id) ? undefined : new Refusal('not-found', 'There is no such auction.')),
    )
    .get('/', async (request, response) =>
      show(response, await calendarPage(context, readQuery(request, listSchema))),
    )
    .get('/results', async (request, response) =>
      show(response, await resultsPage(context, readQuery(request, listSchema))),
    )
    .get('/intraday', async (_request, response) => show(response, await intradayPage(context)))
    .get('/add-in', (_request, response) => show(response, addInPage(context.address)))
    .get('/auctions/:auctionId', async (request, response) => {
      const { hour } = readQuery(request, hourSchema);
      show(response, await auctionPage(context, request.params.auctionId, hour));
    })
    .get('/auctions/:auctionId/result.csv', async ({ params }, response) => {
      const stored = await findAuction(general, params.auctionId, undefined);
      const { periods } = await publicResult(general, stored);
      const auction = at(await presentAuctions(context, undefined, [stored]), 0);
      download(response, `${stored.id}-result.csv`).send(RESULTS_HEAD + resultLines({ auction, periods }));
    })
    .get('/auctions/:auctionId/curve.csv', async ({ params }, response) => {
      const curve = await publicCurve(general, await findAuction(general, params.auctionId, undefined));
      download(response, `${curve.auctionId}-curve.csv`).send(curveCsv(curve));
    })
    .get('/results.csv', async (request, response) => {
      const filter = readQuery(request, filterSchema);
      const name = [filter.direction, filter.horizon, 'results.csv'].filter(Boolean).join('-');
      await pipeline(allResults(context, filter), download(response, name)).catch((error: unknown) => {
        // Whoever breaks a download off has done nothing that needs logging.
        if (errorCode(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
      });
    })
    .get('/gates.ics', async (request, response) => {
      const feed = await gatesFeed(context, readQuery(request, feedSchema).border);
      fresh(response).type('text/calendar').send(feed);
    })
    .get('/public.css', (_request, response) =>
      response.set('Cache-Control', 'public, max-age=600').type('css').send(STYLE),
    )
    .use(showRefusal);
}
