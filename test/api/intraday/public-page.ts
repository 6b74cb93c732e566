import { expect, test } from 'vitest';
import type { Market } from '../../support/server';
import { curtail, flat, onDay } from './helpers';

export function publicPageTests(market: Market) {
  /** By heading, each table's rows, the head first. */
  async function tables() {
    const page = await (await fetch(`${market.server.url}/intraday`)).text();
    const words = (markup: string) =>
      markup
        .replace(/<[^>]*>/g, ' ')
        .replace(/\s+/g, ' ')
        .trim();
    const sections = [...page.matchAll(/<h2>(.*?)<\/h2>(.*?)<\/section>/gs)];
    return Object.fromEntries(
      sections.map(([, title, body]) => [title!, body!.split('</tr>').slice(0, -1).map(words)]),
    );
  }

  test('anyone sees the capacity of today and tomorrow where the rules publish it, and no request changes it', async () => {
    const day = onDay(market, 'CZ-AT', '2027-10-31', 4);
    await day.goTo('06:00');
    await curtail(market, day.query, 15, 30);
    const before = await tables();
    expect(Object.keys(before)).toEqual(['AT-CZ, Sun 31 Oct 2027', 'AT-CZ, Mon 1 Nov 2027']);
    const rows = before['AT-CZ, Sun 31 Oct 2027']!;
    expect(rows).toHaveLength(1 + 25);
    expect([rows[0], rows[14], rows[15]]).toEqual([
      'Hour AT → CZ, MW CZ → AT, MW',
      '12:00–13:00 100 100',
      '13:00–14:00 100 30',
    ]);

    await day.ask('trader', flat(17));
    expect(await tables()).toEqual(before);
    await day.goTo('10:15');
    expect((await day.free()).slice(13, 15)).toEqual([83, 13]);
    expect(await tables()).toEqual(before);
  });
}
