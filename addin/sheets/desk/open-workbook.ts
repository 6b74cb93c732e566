import { Store } from '../../store';
import { errorMessage } from '../../wording';
import type { Host, WorkbookOwner } from '../../workbook/host';
import type { DateSystem, Workbook } from '../../workbook/workbook';
import { Desk } from './desk';
import { refuseNewerWorkbook, type LinkOwner } from './links';

export type DeskState =
  | { readonly state: 'opening' }
  | { readonly state: 'open'; readonly desk: Desk }
  | { readonly state: 'failed'; readonly message: string };

/** The workbook of whoever is signed in, and their desk in it. */
export class OpenWorkbook {
  readonly desk = new Store<DeskState>({ state: 'opening' });
  #workbook: Promise<Workbook> | null = null;

  constructor(private readonly host: Host) {}

  openFor(owner: (WorkbookOwner & LinkOwner) | null): void {
    const before = this.desk.get();
    if (before.state === 'open') before.desk.close();
    this.desk.set({ state: 'opening' });
    const opening = this.host.openWorkbook(owner && { serverId: owner.serverId, userId: owner.userId });
    this.#workbook = opening;
    // The user may have changed again by the time that this one is open.
    const isCurrent = (): boolean => this.#workbook === opening;
    opening
      .then(async (workbook) => {
        if (!owner) return;
        const desk = await Desk.open(workbook, { serverId: owner.serverId, companyId: owner.companyId });
        if (isCurrent()) this.desk.set({ state: 'open', desk });
        else desk.close();
      })
      .catch((error: unknown) => {
        if (isCurrent()) this.desk.set({ state: 'failed', message: errorMessage(error) });
      });
  }

  /** Also for someone who is not signed in, and so has no desk. */
  async current(): Promise<Workbook> {
    const workbook = await this.#opened();
    await refuseNewerWorkbook(workbook);
    return workbook;
  }

  /** Also of a workbook that is refused, whose formulas must keep their values. */
  async dateSystem(): Promise<DateSystem> {
    return (await this.#opened()).dateSystem();
  }

  #opened(): Promise<Workbook> {
    return this.#workbook ?? Promise.reject(new Error('No workbook is open'));
  }
}
