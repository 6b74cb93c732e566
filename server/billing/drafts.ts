import type { Line } from '../../shared/billing/lines';
import type { Scope } from '../../shared/participants/terms';
import type { NewInvoice } from '../invoices/issue';
import type { Vat } from './vat';

type Head = Omit<NewInvoice, 'lines' | 'items' | 'firstMonth' | 'lastMonth' | keyof Vat> &
  Vat & {
    /** It takes up the waiting credits of its border that are in this scope. */
    nets?: Scope;
    /** What was drawn from the deposit for its wins goes to it. */
    drawsDeposit?: boolean;
  };

/** An invoice that is not yet issued. Without a VAT rate it cannot be. */
export type Draft = Head &
  Pick<NewInvoice, 'firstMonth' | 'lastMonth'> & {
    lines: Line[];
    items: NewInvoice['items'][number][];
    /** The auctions that it is about. */
    titles: Set<string>;
    /** Why it cannot be issued, and the remedy. */
    stopped?: string;
  };

export interface Part {
  month: string;
  title: string;
  lines: readonly Line[];
  items: NewInvoice['items'];
  /** It lacks a price. That stops the whole invoice that it belongs to. */
  stopped?: string;
}

/** Gathers what is to be billed into invoices. */
export class Drafts {
  private readonly byGroup = new Map<string, Draft>();

  /** Parts with the same group share an invoice, whose head comes from the first of them. */
  add(group: readonly unknown[], headOf: () => Head, { month, title, lines, items, stopped }: Part): Draft {
    const key = group.join(' ');
    const draft: Draft = this.byGroup.get(key) ?? {
      ...headOf(),
      ...{ firstMonth: month, lastMonth: month, lines: [], items: [], titles: new Set() },
    };
    this.byGroup.set(key, draft);
    if (month < draft.firstMonth) draft.firstMonth = month;
    if (month > draft.lastMonth) draft.lastMonth = month;
    draft.lines.push(...lines);
    draft.items.push(...items);
    draft.titles.add(title);
    draft.stopped ??= stopped;
    return draft;
  }

  all(): Draft[] {
    return [...this.byGroup.values()];
  }
}
