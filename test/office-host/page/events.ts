import type { Book } from './book';

/** The numbers by which office.js knows the events of `workbook.worksheets`. */
const EVENT_TYPES = {
  DataChanged: 10,
  Activated: 11,
  Added: 13,
  Deleted: 15,
  Calculated: 16,
  RowSorted: 19,
  ColumnSorted: 20,
  RowHiddenChanged: 22,
};
const EVENT_CATEGORY = 65_536;

type EventName = keyof typeof EVENT_TYPES;

/** Each cause raises its one event, so an add-in that misses an event misses the cause. */
const CAUSES: Record<string, EventName> = {
  'sheet.mutation.set-range-values': 'DataChanged',
  'sheet.mutation.move-range': 'DataChanged',
  'sheet.mutation.insert-col': 'DataChanged',
  'sheet.mutation.insert-row': 'DataChanged',
  'sheet.mutation.remove-col': 'DataChanged',
  'sheet.mutation.remove-rows': 'DataChanged',
  'sheet.mutation.insert-sheet': 'Added',
  'sheet.mutation.remove-sheet': 'Deleted',
  'sheet.mutation.reorder-range': 'RowSorted',
  'sheet.mutation.set-filter-criteria': 'RowHiddenChanged',
  'sheet.mutation.set-row-hidden': 'RowHiddenChanged',
  'sheet.mutation.set-row-visible': 'RowHiddenChanged',
  'sheet.operation.set-worksheet-active': 'Activated',
};

type Message = [category: number, type: number, targetId: string, body: string];

/** The line from Excel to the pane. A reload of the pane cuts it. */
export class Events {
  readonly registered = new Set<EventName>();
  readonly receivers: ((messages: Message[]) => void)[] = [];

  constructor(book: Book) {
    let activeId = book.grid.getActiveSheet().getSheetId();
    book.api.addEvent(book.api.Event.CommandExecuted, ({ id, params, options }) => {
      const cause = CAUSES[id];
      if (!cause) return;
      const { subUnitId = '' } = params as { subUnitId?: string };
      if (cause === 'Activated' && subUnitId === activeId) return;
      if (cause === 'Activated') activeId = subUnitId;
      this.raise(options?.applyFormulaCalculationResult ? 'Calculated' : cause, subUnitId);
    });
  }

  send(category: number, type: number, targetId: string, body: unknown): void {
    const receivers = [...this.receivers];
    setTimeout(() =>
      receivers.forEach((receive) => receive([[category, type, targetId, JSON.stringify(body)]])),
    );
  }

  reset(): void {
    this.registered.clear();
    this.receivers.length = 0;
  }

  private raise(name: EventName, worksheetId: string): void {
    if (!this.registered.has(name)) return;
    this.send(EVENT_CATEGORY, EVENT_TYPES[name], 'Workbook', { worksheetId, source: 'Local' });
  }
}

export function eventRegistrations({ registered }: Events): Record<string, () => void> {
  const names = Object.keys(EVENT_TYPES) as EventName[];
  return Object.fromEntries(names.map((name) => [`_Register${name}Event`, () => void registered.add(name)]));
}
