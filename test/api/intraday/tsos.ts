import { beforeAll, expect, test } from 'vitest';
import type { Market, UserName } from '../../support/server';
import { flat, latestNotice, onDay } from './helpers';

const body = { reason: 'A line is out' };
const borderId = 'AT-CZ';

/** `operator` is of the Austrian TSO here, and `otherOperator` of the Czech one. */
export function tsoTests(market: Market) {
  beforeAll(async () => {
    await market.sql(`UPDATE "Border" SET "partnerId" = $1 WHERE id = $2`, [
      market.companies.OTHER.id,
      borderId,
    ]);
  });

  test('one TSO rejects any request before the assessment, and the other the latest after it', async () => {
    const day = onDay(market, 'CZ-AT', '2027-08-05', 4);
    await day.goTo('06:00');
    const ids: string[] = [];
    for (const mw of [90, 20, 30, 40]) ids.push((await day.ask('trader', flat(mw))).id);
    const reject = (who: UserName, index: number) =>
      market[who].call('rejectIntradayRequest', { requestId: ids[index], body });
    await expect(reject('otherOperator', 0)).rejects.toThrow('once requests have closed');
    await day.goTo('09:30');
    await expect(reject('operator', 0)).rejects.toThrow('Only the TSO of CZ');
    await reject('otherOperator', 0);
    await day.goTo('09:55');
    await expect(reject('otherOperator', 3)).rejects.toThrow('Only the TSO of AT');
    await expect(reject('operator', 2)).rejects.toThrow('latest first');
    await reject('operator', 3);
    await reject('operator', 2);
    expect((await latestNotice(market, 'A')).text).toContain('Company OFFICE rejected it. A line is out.');
    await day.goTo('10:15');
    await expect(reject('operator', 1)).rejects.toThrow('deadline-passed');
    expect(await day.statuses()).toEqual(['rejected', 'conditional', 'rejected', 'rejected']);
    await expect(day.schedule('otherOperator', flat(20))).rejects.toThrow('Only the TSO of AT');
    await day.schedule('operator', flat(20));
  });

  test('either TSO cancels a session, until its final acceptance', async () => {
    const day = onDay(market, 'CZ-AT', '2027-08-06', 4);
    const cancel = (who: UserName, sessionId: string) =>
      market[who].call('cancelIntradaySession', { sessionId, body });
    await day.goTo('06:00');
    await day.ask('trader', flat(10));
    await day.goTo('10:14:59');
    await cancel('otherOperator', day.sessionId);
    await cancel('operator', 'AT-CZ-2027-08-06-5');
    expect((await day.refusal('trader', flat(1), { session: 5 })).detail).toContain('is cancelled');
    expect((await latestNotice(market, 'B')).kind).toBe('intraday-session-cancelled');
    await day.goTo('18:15');
    expect(await day.statuses()).toEqual(['cancelled']);
    await expect(cancel('operator', 'AT-CZ-2027-08-06-6')).rejects.toThrow('deadline-passed');
    for (const id of ['AT-CZ-2027-08-06-7', 'AT-CZ-2027-02-30-1', 'x']) {
      await expect(cancel('operator', id)).rejects.toThrow('answered 404');
    }
  });

  test('a suspension cancels what is not yet accepted, and only its own TSO ends it', async () => {
    const day = onDay(market, 'CZ-AT', '2027-08-07', 4);
    await day.goTo('06:00');
    await day.ask('trader', flat(10));
    await day.goTo('10:20');
    await day.ask('trader', flat(10), { session: 5 });
    await market.otherOperator.call('suspendIntraday', { borderId, body });
    expect(await day.statuses()).toEqual(['conditional', 'cancelled']);
    await day.schedule('trader', flat(10));
    await day.goTo('14:00');
    expect((await day.refusal('trader', flat(1), { session: 6 })).detail).toContain(
      'suspended. A line is out.',
    );
    expect((await market.operator.refused('resumeIntraday', { borderId })).code).toBe('wrong-status');
    await market.otherOperator.call('resumeIntraday', { borderId });
    await day.ask('trader', flat(1), { session: 6 });
  });
}
