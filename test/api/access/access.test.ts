import { expect, test } from 'vitest';
import type { Route } from '../../../shared/api/route';
import { routes } from '../../../shared/api/routes';
import { useIdentityProvider } from '../../support/identity-provider';
import { emailOf, PASSWORD, START, useMarket } from '../../support/server';
import { problemOf } from '../../support/server-client';
import { accountRows } from './accounts';
import { arrearsRows } from './arrears';
import { auctionRows } from './auctions';
import { auditRows } from './audit';
import { booksRows } from './books';
import { billingRows } from './billing';
import { bankingRows } from './banking';
import { borderRows } from './borders';
import { calendarRows } from './calendar';
import { coverRows } from './cover';
import { documentRows } from './documents';
import { downloadRows } from './downloads';
import { guardRows } from './guards';
import { identityProviderRows } from './identity-provider';
import { noticeRows } from './notices';
import { participantRows } from './participants';
import { paymentRows } from './payments';
import { restoreRows } from './restore';
import { rightRows } from './rights';
import { nominationRows } from './nominations';
import { curtailmentRows } from './curtailment';
import { secondaryRows } from './secondary';
import { spreadRows } from './spreads';
import { intradayRows } from './intraday';
import { invoiceRows } from './invoices';
import { EVERYONE, type Row, type Rows, type Who } from './row';

const rows: Rows<typeof routes> = {
  getServer: { allowed: EVERYONE },
  ...accountRows,
  ...identityProviderRows,
  ...arrearsRows,
  ...auctionRows,
  ...auditRows,
  ...booksRows,
  ...bankingRows,
  ...borderRows,
  ...calendarRows,
  ...coverRows,
  ...documentRows,
  ...downloadRows,
  ...guardRows,
  ...noticeRows,
  ...participantRows,
  ...paymentRows,
  ...intradayRows,
  ...secondaryRows,
  ...spreadRows,
  ...curtailmentRows,
  ...nominationRows,
  ...rightRows,
  ...billingRows,
  ...invoiceRows,
  ...restoreRows,
};

const market = useMarket({}, { privateProviders: useIdentityProvider().privateProviders });

test('every route that the server mounts has a row', async () => {
  const { paths } = (await (await fetch(`${market.server.url}/openapi.json`)).json()) as {
    paths: Record<string, Record<string, { operationId: string }>>;
  };
  const mounted = Object.values(paths).flatMap((methods) =>
    Object.values(methods).map((it) => it.operationId),
  );
  // The event stream is no JSON route. The tests of sealed bids cover it.
  expect(Object.keys(rows).sort()).toEqual(mounted.filter((name) => name !== 'streamEvents').sort());
});

/** Every command leaves an entry, so this tells whether anyone has changed anything. */
const commandsByUsers = () =>
  market.server.context.databases.general.auditEntry.count({
    where: { userId: { not: null }, action: { not: 'session.started' } },
  });

test.each(Object.entries(rows) as [keyof typeof rows, Row][])('%s', async (name, row) => {
  const route: Route = routes[name];
  async function requestOf(who: Who) {
    if (market.clock.time !== START) {
      market.clock.time = START;
      await market.server.sweeper.sweep();
    }
    return row.request?.(market, who);
  }
  const clientOf = (who: Who) =>
    row.usesUpSession && who !== 'anyone' ? market.anyone.signIn(emailOf(who), PASSWORD) : market[who];

  const refused = EVERYONE.filter((who) => !row.allowed.includes(who));
  const request = refused[0] && (await requestOf(refused[0]));
  const before = await commandsByUsers();
  for (const who of refused) {
    const response = await (await clientOf(who)).send(name, request);
    expect(who === 'anyone' ? [401, 403, 404] : [403, 404], `as ${who}`).toContain(response.status);
    await problemOf(response);
  }
  expect(await commandsByUsers()).toBe(before);

  // Reading changes nothing, so one request serves all.
  const forAll = route.method === 'GET' && row.allowed[0] && { input: await requestOf(row.allowed[0]) };
  for (const who of row.allowed) {
    const response = await (await clientOf(who)).send(name, forAll ? forAll.input : await requestOf(who));
    expect(response.ok, `as ${who}: ${await response.text()}`).toBe(true);
  }
});
