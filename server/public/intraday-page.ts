import type { Temporal } from 'temporal-polyfill';
import { directionLabel } from '../../shared/auction/title';
import {
  dayLabel,
  marketDay,
  type MarketHour,
  marketHours,
  timeLabel,
} from '../../shared/calendar/market-time';
import { directionsOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { withThousands } from '../../shared/units/quantities';
import { offeredIntraday } from '../intraday/capacity';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { type Html, html } from './html';
import { type Column, type Page, table } from './layout';
import { hourColumn } from './result-sections';

async function daySection(
  queries: Queries,
  borderId: string,
  day: Temporal.PlainDate,
  now: number,
): Promise<Html> {
  const columns: Column<MarketHour>[] = [];
  for (const direction of directionsOf(borderId)) {
    const offered = await offeredIntraday(queries, direction, day, now);
    if (!offered) continue;
    const cell = (_: MarketHour, index: number): string => withThousands(offered[index] ?? 0);
    columns.push({ heading: `${directionLabel(direction)}, MW`, cell, isFigure: true });
  }
  const [title, hours] = [`${borderId}, ${dayLabel(day)}`, marketHours(day)];
  return html`<section class="narrow-table">
    <h2>${title}</h2>
    ${
      columns.length > 0
        ? table(title, 'scroll', [hourColumn(hours), ...columns], hours)
        : html`<p class="notice">The capacity is not yet published.</p>`
    }
  </section>`;
}

/** Today and tomorrow: no request is taken for a later day. */
export async function intradayPage({ databases: { general }, clock }: Context): Promise<Page> {
  const title = 'Intraday capacity';
  const borders = (await general.border.findMany({ orderBy: { id: 'asc' } })).filter(
    ({ rulebook }) => readRulebook(rulebook).intraday?.publishesCapacity,
  );
  if (borders.length === 0) {
    const body = html`<p class="notice">
      No border here publishes intraday capacity. <a href="/">Go to the calendar</a>
    </p>`;
    return { title, body };
  }
  const now = await clock.now(general);
  const today = marketDay(now);
  const sections: Html[] = [];
  for (const { id } of borders)
    for (const day of [today, today.add({ days: 1 })]) sections.push(await daySection(general, id, day, now));
  return {
    title,
    body: html`<p>
        The most that can be given away in each hour, before any request. It changes as nominations fall due,
        and with a curtailment.
      </p>
      <p>
        Participants <a href="/workbook">sign in</a> to see what is still free, and which sessions take place.
      </p>
      <p><small>As of ${timeLabel(now)}</small></p>
      <div class="days">${sections}</div>`,
  };
}
