import { Router } from 'express';
import { EVENTS_PATH, type Route, type RouteTable } from '../shared/api/route';
import { routes } from '../shared/api/routes';
import { MAX_SENT_MB } from '../shared/entsoe/codes';
import { RULES_VERSION } from '../shared/rulebooks/terms';
import { requireOpenToApiKeys } from './access/accounts';
import { authenticate, type Caller, identify } from './accounts/callers';
import { accountHandlers } from './accounts/routes';
import { arrearsHandlers } from './arrears/routes';
import { auctionHandlers } from './auctions/routes';
import { auditHandlers } from './audit/routes';
import { billingHandlers } from './billing/routes';
import { bankingHandlers } from './banking/routes';
import { borderHandlers } from './borders/routes';
import { calendarHandlers } from './calendar/routes';
import { contestHandlers } from './contests/routes';
import { coverHandlers } from './cover/routes';
import { downloadHandlers, linkTo } from './downloads/downloads';
import { documentHandlers } from './entsoe/routes';
import type { EventHub } from './events/hub';
import { streamEvents } from './events/stream';
import { fallbackHandlers } from './fallback/routes';
import { guardHandlers } from './guards/routes';
import { identityProviderHandlers } from './identity/routes';
import { standingLadderHandlers } from './standing-ladders/routes';
import { booksHandlers } from './journal/routes';
import { submissionReception } from './ladders/reception';
import { ladderHandlers } from './ladders/routes';
import type { Limiter } from './limits/limiter';
import { meterRequests } from './limits/requests';
import { noticeHandlers } from './notices/routes';
import { participantHandlers } from './participants/routes';
import { paymentHandlers } from './payments/routes';
import { instantText } from './platform/clock';
import type { Context } from './platform/context';
import { type Handlers, mountRoutes, type Reception } from './platform/http/mount';
import { Refusal } from './platform/http/problem';
import { packageVersion } from './platform/package-root';
import type { Installation } from './platform/prisma-client/client';
import { rightHandlers } from './rights/routes';
import { nominationHandlers } from './nominations/routes';
import { curtailmentHandlers } from './curtailment/routes';
import { secondaryHandlers } from './secondary/routes';
import { intradayHandlers } from './intraday/routes';
import { invoiceHandlers } from './invoices/routes';
import { restoreHandlers } from './restore/routes';
import { proofHandlers } from './proofs/routes';
import { resultHandlers } from './results/routes';
import { spreadHandlers } from './spreads/routes';

export interface Api {
  router: Router;
  /** All that is mounted, and so all that the OpenAPI document describes. */
  table: RouteTable;
  add<Table extends RouteTable>(table: Table, handlers: Handlers<Table, Caller>): void;
}

const MAX_BODY_BYTES = 64 * 1024;

function receptionFor(context: Context, route: Route): Reception<Caller> {
  const check = route.beforeSecondFactor ? identify : authenticate;
  const pool = context.databases.prepared[route.document === 'bids' ? 'submissions' : 'general'];
  const reception: Reception<Caller> = route.versioned
    ? submissionReception(context)
    : {
        authenticate: (token) => check(pool, context.clock, token),
        maxBodyBytes: route.document ? MAX_SENT_MB * 1024 * 1024 : (route.maxBodyBytes ?? MAX_BODY_BYTES),
      };
  return {
    ...reception,
    async authenticate(token) {
      const caller = await reception.authenticate(token);
      if (caller.apiKey) requireOpenToApiKeys(route);
      return caller;
    },
  };
}

export function createApi(
  context: Context,
  installation: Installation,
  hub: EventHub,
  limiter: Limiter,
): Api {
  const { databases, clock } = context;

  const router = Router().use((request, response, next) => {
    response.set('Cache-Control', 'no-store');
    // PostgreSQL's text cannot hold one, so it would fail a query instead of matching nothing.
    if (request.url.includes('%00'))
      throw new Refusal('invalid-request', 'The address holds a NUL. Remove it.');
    next();
  });
  router.get(EVENTS_PATH, streamEvents(context, hub, limiter));

  const api: Api = {
    router,
    table: {},
    add(table, handlers) {
      mountRoutes(
        router,
        table,
        handlers,
        (route) => receptionFor(context, route),
        (file) => linkTo(context, file),
        meterRequests(limiter),
      );
      api.table = { ...api.table, ...table };
    },
  };
  const server = { id: installation.id, version: packageVersion(), rulesVersion: RULES_VERSION };
  api.add(routes, {
    getServer: async () => ({
      ...server,
      now: instantText(await clock.now(databases.general)),
      demo: installation.kind === 'demo',
      sendsMail: context.sendsMail,
    }),
    ...accountHandlers(context),
    ...identityProviderHandlers(context),
    ...auctionHandlers(context),
    ...ladderHandlers(context),
    ...standingLadderHandlers(context),
    ...guardHandlers(context),
    ...fallbackHandlers(context),
    ...resultHandlers(context),
    ...proofHandlers(context),
    ...contestHandlers(context),
    ...rightHandlers(context),
    ...nominationHandlers(context),
    ...curtailmentHandlers(context),
    ...secondaryHandlers(context),
    ...spreadHandlers(context),
    ...intradayHandlers(context),
    ...billingHandlers(context),
    ...invoiceHandlers(context),
    ...auditHandlers(context),
    ...restoreHandlers(context),
    ...booksHandlers(context),
    ...arrearsHandlers(context),
    ...bankingHandlers(context),
    ...borderHandlers(context),
    ...calendarHandlers(context),
    ...coverHandlers(context),
    ...documentHandlers(context),
    ...downloadHandlers(context),
    ...noticeHandlers(context),
    ...participantHandlers(context),
    ...paymentHandlers(context),
  });
  return api;
}
