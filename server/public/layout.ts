import { type Content, type Html, html } from './html';

export interface Page {
  title: string;
  body: Html;
}

const SECTIONS = [
  ['/', 'Calendar'],
  ['/results', 'Results'],
  ['/intraday', 'Intraday'],
  ['/add-in', 'Add-in'],
] as const;

const DEMO_NOTICE = html`<p class="notice">
  <strong>This is a demo.</strong> Its companies, auctions and bids are generated.
  <a href="/workbook">Open the workbook</a> to try it.
</p>`;

export function wholePage({ title, body }: Page, path: string, isDemo: boolean): string {
  const links = SECTIONS.map(
    ([address, name]) =>
      html`<a href="${address}" ${address === path && html`aria-current="page"`}>${name}</a>`,
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Tieline</title>
        <link rel="icon" href="/assets/icon-32.png" />
        <link rel="stylesheet" href="/public.css" />
      </head>
      <body>
        <header>
          <div>
            <strong>Tieline</strong>
            <nav>${links}</nav>
          </div>
        </header>
        <main>
          ${isDemo && DEMO_NOTICE}
          <h1>${title}</h1>
          ${body}
        </main>
        <footer>Times are Central European. Prices are net of VAT. <a href="/workbook">Sign in</a></footer>
      </body>
    </html>`.toString();
}

/** A path with those of the parameters that have a value. */
export function withQuery(path: string, query: Record<string, string | null | undefined>): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value) search.set(name, value);
  return search.size > 0 ? `${path}?${search.toString()}` : path;
}

export function auctionPath(id: string): string {
  return `/auctions/${encodeURIComponent(id)}`;
}

/** Labels with their values. One that is `false` is left out. */
export function facts(values: Record<string, Content>, width: 'narrow' | 'wide'): Html {
  const pairs = Object.entries(values).map(
    ([label, value]) =>
      value !== false &&
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
      </div>`,
  );
  return html`<dl class="${width}">${pairs}</dl>`;
}

export function choice(
  label: string,
  name: string,
  options: [value: string, text: string][],
  chosen = '',
): Html {
  const list = options.map(
    ([value, text]) => html`<option value="${value}" ${value === chosen && html`selected`}>${text}</option>`,
  );
  return html`<label
    >${label}<select name="${name}">
      ${list}
    </select></label
  >`;
}

export interface Column<Row> {
  heading: string;
  cell: (row: Row, index: number) => Content;
  isFigure?: boolean;
}

/** On a phone, `cards` turns each row into a block, and the other two scroll sideways. `tall` also scrolls down. */
export function table<Row>(
  label: string,
  look: 'cards' | 'scroll' | 'scroll tall',
  columns: Column<Row>[],
  rows: readonly Row[],
): Html {
  const align = (isFigure?: boolean): Content => isFigure && html`class="figure"`;
  const cells = (row: Row, index: number): Html[] =>
    columns.map(({ heading, cell, isFigure }, place) => {
      const content = cell(row, index);
      if (place === 0) return html`<th scope="row" ${align(isFigure)}>${content}</th>`;
      return look === 'cards'
        ? html`<td data-label="${heading}" ${align(isFigure)}><div>${content}</div></td>`
        : html`<td ${align(isFigure)}>${content}</td>`;
    });
  const headings = columns.map(
    ({ heading, isFigure }) => html`<th scope="col" ${align(isFigure)}>${heading}</th>`,
  );
  return html`<div
    class="${look}"
    role="region"
    aria-label="${label}"
    ${look !== 'cards' && html`tabindex="0"`}
  >
    <table>
      <thead>
        <tr>
          ${headings}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row, index) =>
            html`<tr>
              ${cells(row, index)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
