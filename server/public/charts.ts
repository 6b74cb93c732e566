// Places are percentages and no chart has a viewBox, so its text keeps its size on any screen.
import type { Bid } from '../../shared/auction/bid';
import { priceText, sumMw, withThousands } from '../../shared/units/quantities';
import { type Content, type Html, html } from './html';

export interface Bar {
  /** For the axis. */
  tick: string;
  /** Shown on hovering. */
  name: string;
  priceCents: number;
}

/** From 0 in three to five round steps, up to the first that holds `most`. */
export function roundTicks(most: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 4)));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 4 >= most) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, index) => index * step);
}

const percent = (share: number): string => `${Number((share * 100).toFixed(2))}%`;

const xTick = (share: number, text: string): Html =>
  html`<text x="${percent(share)}" y="100%" dy="18" text-anchor="middle">${text}</text>`;

/** `draw` gets the price at the top of the chart. */
function priceChart(
  caption: string,
  summary: string,
  mostCents: number,
  draw: (top: number) => Content,
): Html {
  const ticks = roundTicks(mostCents || 100);
  const top = Math.max(...ticks);
  const isWhole = ticks.every((cents) => cents % 100 === 0);
  const grid = ticks.map((cents) => {
    const y = percent(1 - cents / top);
    return html`<line x2="100%" y1="${y}" y2="${y}" />
      <text x="-6" y="${y}" dy="4" text-anchor="end"
        >${withThousands(isWhole ? cents / 100 : priceText(cents))}</text
      >`;
  });
  return html`<figure>
    <figcaption>${caption}</figcaption>
    <div><svg width="100%" height="180" role="img" aria-label="${summary}">${grid}${draw(top)}</svg></div>
  </figure>`;
}

export function barChart(caption: string, bars: readonly Bar[], mostTicks: number): Html {
  const prices = bars.map(({ priceCents }) => priceCents);
  const [least, most] = [Math.min(...prices), Math.max(...prices)];
  const tickEvery = Math.ceil(bars.length / mostTicks);
  // A few bars keep to the left, where they would otherwise be as wide as the chart.
  const slot = 1 / Math.max(bars.length, mostTicks);
  const width = Math.min(slot * 0.8, 0.1);
  const summary = `${caption}: from ${priceText(least)} to ${priceText(most)}`;
  return priceChart(caption, summary, most, (top) =>
    bars.map(({ tick, name, priceCents }, index) => {
      const middle = (index + 0.5) * slot;
      // A price of 0 is a result too, so it gets a sliver.
      const height = Math.max(priceCents / top, 0.008);
      return html`<rect
          x="${percent(middle - width / 2)}"
          y="${percent(1 - height)}"
          width="${percent(width)}"
          height="${percent(height)}"
          ><title>${name}: ${priceText(priceCents)}</title></rect
        >
        ${index % tickEvery === 0 && xTick(middle, tick)}`;
    }),
  );
}

/** The bids as falling steps over their running total, with the offer as a dashed line. */
export function curveChart(
  caption: string,
  bids: readonly Pick<Bid, 'mw' | 'priceCents'>[],
  offeredMw: number,
): Html {
  const steps = bids.toSorted((first, second) => second.priceCents - first.priceCents);
  const requestedMw = sumMw(steps.map(({ mw }) => mw));
  const ticks = roundTicks(Math.max(requestedMw, offeredMw));
  const widthMw = Math.max(...ticks);
  const summary = `${caption}: ${requestedMw} MW requested and ${offeredMw} MW offered`;
  return priceChart(caption, summary, steps[0]?.priceCents ?? 0, (top) => {
    const line = `M0 ${top}${steps.map(({ mw, priceCents }) => `V${top - priceCents}h${mw}`).join('')}V${top}`;
    const offer = offeredMw / widthMw;
    return html`<svg width="100%" height="100%" viewBox="0 0 ${widthMw} ${top}" preserveAspectRatio="none">
        <path class="area" d="${line}" />
        <path class="steps" d="${line}" />
      </svg>
      <g class="mark">
        <line x1="${percent(offer)}" x2="${percent(offer)}" y2="100%" />
        <text x="${percent(offer)}" y="-8" text-anchor="${offer > 0.8 ? 'end' : 'middle'}"
          >Offer: ${withThousands(offeredMw)} MW</text
        >
      </g>
      ${ticks.map((mw) => xTick(mw / widthMw, withThousands(mw)))}`;
  });
}
