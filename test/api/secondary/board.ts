import { expect, test } from 'vitest';
import type { Market } from '../../support/server';
import { noticesOf, whileExcluded } from './helpers';

export function boardTests(market: Market) {
  const wish = { side: 'buy', direction: 'SI-AT', firstDay: '2027-01-20', lastDay: '2027-01-22', mw: 5 };
  const seenBy = async (who: 'trader' | 'rival' | 'otherOperator') =>
    (await market[who].call('listPostings')).postings;

  test('a posting is seen by those admitted to its border, until it is withdrawn or expires', async () => {
    const note = '=1+1 <b>call us</b>';
    const posting = await market.rival.call('createPosting', { body: { ...wish, price: '1.50', note } });
    expect(posting).toMatchObject({ note, price: '1.50', expiresAt: '2027-01-18T11:00:00.000Z' });
    expect([await seenBy('trader'), await seenBy('otherOperator')]).toEqual([[posting], []]);
    await whileExcluded(market, 'A', 'AT-SI', async () => {
      expect(await seenBy('trader')).toEqual([]);
      expect((await market.trader.refused('createPosting', { body: wish })).code).toBe('not-admitted');
    });
    await whileExcluded(market, 'B', 'AT-SI', async () => expect(await seenBy('trader')).toEqual([]));

    await market.rival.call('createPosting', { body: { ...wish, expiresAt: '2027-01-11T10:30:00Z' } });
    await market.operator.call('withdrawPosting', { postingId: posting.id });
    expect(await noticesOf(market, 'B', 'posting-removed')).toContain('buy 5 MW SI → AT');
    expect(await seenBy('rival')).toHaveLength(1);
    market.clock.time = Date.parse('2027-01-11T10:30:00Z');
    expect(await seenBy('rival')).toEqual([]);
  });

  test.each([
    [{ lastDay: '2027-01-19' }, 'lastDay: It is before the first day'],
    [{ firstDay: '2027-01-12' }, 'that was on Sun 10 Jan 2027, 12:00 CET'],
    [{ expiresAt: '2027-01-20T11:00:01Z' }, 'between now and Wed 20 Jan 2027, 12:00 CET'],
    [{ direction: 'AT-XX' }, 'There is no border AT-XX'],
  ])('a posting with %j is refused', async (changes, words) => {
    expect((await market.rival.refused('createPosting', { body: { ...wish, ...changes } })).detail).toContain(
      words,
    );
  });
}
