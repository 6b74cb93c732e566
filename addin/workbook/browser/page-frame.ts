import './page-frame.css';

export interface PageFrame {
  readonly grid: HTMLElement;
  readonly pane: HTMLElement;
  /** A bar above the grid that stays until it is replaced, or removed with `null`. */
  showProblem(message: string | null, action?: { readonly label: string; run(): void }): void;
  /** A remark on the selected cell. */
  showNote(note: string | null): void;
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** The pane comes first for the keyboard and for screen readers: in the grid, Tab only moves from cell to cell. */
export function createPageFrame(root: HTMLElement): PageFrame {
  const pane = element('div', { className: 'workbook-pane' });
  const problem = element('div', { className: 'workbook-problem', role: 'alert' });
  const grid = element('div', { className: 'workbook-grid' });
  const note = element('p', { className: 'workbook-note', role: 'status' });
  const sheets = element('section', {
    className: 'workbook-sheets',
    ariaLabel: 'Spreadsheet. F6 moves between it and the Tieline pane.',
  });
  sheets.append(problem, grid, note);
  pane.tabIndex = -1;
  const page = element('div', { className: 'workbook-page' });
  page.append(pane, sheets);
  root.replaceChildren(page);

  return {
    grid,
    pane,
    showProblem(message, action) {
      // Each failed save reports again, and a screen reader would read it out each time.
      if ((problem.firstChild?.textContent ?? null) === message) return;
      problem.replaceChildren();
      if (message) problem.append(element('span', { textContent: message }));
      if (action)
        problem.append(element('button', { textContent: action.label, onclick: () => action.run() }));
    },
    showNote(text) {
      if (note.textContent !== (text ?? '')) note.textContent = text;
    },
  };
}
