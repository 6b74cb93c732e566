export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f3f5f7; --line: #d5dbe0; --text: #1b1b1b; --quiet: #52616b;
  --accent: #0f5c94; --faint: #c5dcee; --alert: #7a4a00; --alert-fill: #fff1cc;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14181c; --panel: #1f262c; --line: #39444d; --text: #eef1f3; --quiet: #a9b6c0;
    --accent: #7dbcf0; --faint: #27465f; --alert: #ffd57a; --alert-fill: #3a2e10;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, 'Segoe UI', sans-serif; overflow-wrap: break-word; }
header > div, main, footer { max-width: 68rem; margin: 0 auto; padding: 0 1rem; }
header { background: #0b3b5c; color: #fff; }
header > div, nav { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; column-gap: 1rem; }
header strong { font-size: 1.2rem; padding: .5rem 0; }
header a { color: inherit; padding: .75rem 0 .55rem; border-bottom: .2rem solid transparent; text-decoration: none; }
header a[aria-current], header a:hover { border-color: #ffc53d; }
footer { margin-top: 2.5rem; padding-bottom: 2rem; }
h1 { font-size: 1.6rem; line-height: 1.25; margin: 1.5rem 0 .5rem; }
h2 { font-size: 1.2rem; margin: 2rem 0 .5rem; }
a { color: var(--accent); }
p, ul, ol { margin: .5rem 0; max-width: 46rem; }
ul, ol { padding-left: 1.25rem; }
li { margin: .25rem 0; }
small, footer, dt { color: var(--quiet); }
small, footer { font-size: .875rem; }
code { overflow-wrap: anywhere; }
.notice { max-width: none; margin: 1rem 0; padding: .6rem .8rem; border-radius: .4rem; background: var(--panel); }
.alert { background: var(--alert-fill); color: var(--alert); }
.links { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; max-width: none; margin: 1rem 0; }

form { display: flex; flex-wrap: wrap; align-items: end; gap: .5rem; margin: 1rem 0; }
label { display: grid; font-size: .875rem; color: var(--quiet); }
select, button, .button { min-height: 2.75rem; padding: .55rem .6rem; border: 1px solid var(--quiet); border-radius: .4rem; background: var(--page); color: var(--text); font: inherit; font-size: 1rem; }
button, .button { display: inline-block; padding-inline: 1rem; border-color: var(--accent); background: var(--accent); color: var(--page); font-weight: 600; text-decoration: none; cursor: pointer; }

dl, .charts { display: grid; gap: .75rem 1.5rem; }
dl { grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr)); margin: 1rem 0; }
dl.wide { grid-template-columns: repeat(auto-fill, minmax(18rem, 1fr)); }
dt { font-size: .875rem; }
dd { margin: 0; font-weight: 600; }
.charts { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); }

.scroll { overflow: auto; }
.scroll.tall { max-height: 26rem; }
.days { display: grid; column-gap: 3rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 22rem), 1fr)); }
.narrow-table { max-width: 26rem; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .5rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
thead th { position: sticky; top: 0; background: var(--panel); font-size: .875rem; vertical-align: bottom; }
tbody th { font-weight: 600; }
td small, th small { display: block; font-weight: 400; }
.figure { text-align: right; }
.scroll td, .scroll tbody th { padding-block: .25rem; font-weight: 400; white-space: nowrap; }
@media (max-width: 46rem) {
  nav { column-gap: .75rem; font-size: .875rem; }
  .scroll table { font-size: .875rem; }
  .scroll th, .scroll td { padding-inline: .3rem; }
  .scroll thead th { font-size: .75rem; }
  .cards thead { display: none; }
  .cards tr { display: block; padding: .6rem 0; border-bottom: 1px solid var(--line); }
  .cards th, .cards td { display: block; padding: 0; border: 0; }
  .cards td { display: flex; justify-content: space-between; gap: 1rem; text-align: right; }
  .cards td:has(> div:empty) { display: none; }
  .cards td::before { content: attr(data-label); color: var(--quiet); text-align: left; }
}

figure { margin: 1rem 0; }
figcaption { font-weight: 600; }
figure > div { padding: 1.5rem 1rem 1.75rem 3.25rem; }
svg { display: block; overflow: visible; }
svg text { fill: var(--quiet); font-size: .75rem; }
svg line { stroke: var(--line); }
svg rect { fill: var(--accent); }
svg .area { fill: var(--faint); }
svg .steps { fill: none; stroke: var(--accent); stroke-width: 2; vector-effect: non-scaling-stroke; }
svg .mark line { stroke: var(--text); stroke-dasharray: 4 3; }
svg .mark text { fill: var(--text); font-weight: 600; }
`;
