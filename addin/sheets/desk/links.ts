import * as z from 'zod';
import { auctionSchema, type Auction } from '../../../shared/api/auctions';
import { Store } from '../../store';
import { WorkbookError, type SheetId, type Workbook } from '../../workbook/workbook';

const STATE_KEY = 'links';
/** Of all that Tieline keeps in a workbook: a version that changes any of it raises this, and so shuts older ones out. */
const FORMAT = 1;

/** Ties sheets to an auction. It holds no bids, so deleting the sheets leaves none hidden in the file. */
const linkSchema = z.object({
  serverId: z.string(),
  companyId: z.string(),
  /** As last seen, for a preview while the server is unreachable. */
  auction: auctionSchema,
  ladderSheetId: z.string().optional(),
  rivalsSheetId: z.string().optional(),
  resultSheetId: z.string().optional(),
  bookSheetId: z.string().optional(),
  /** The version on the server that the ladder sheet grew from. */
  baseVersion: z.int(),
  /** The idempotency key of a submission that has had no answer. */
  unconfirmedKey: z.string().optional(),
});
export type Link = z.infer<typeof linkSchema>;

export type LinkOwner = Pick<Link, 'serverId' | 'companyId'>;

const stateSchema = z.object({ format: z.int(), links: z.array(z.unknown()).catch([]) });

export function sheetIdsOf(link: Link): SheetId[] {
  return [link.ladderSheetId, link.rivalsSheetId, link.resultSheetId, link.bookSheetId].filter(
    (id) => id !== undefined,
  );
}

async function loadLinks(workbook: Workbook): Promise<Link[]> {
  const state = stateSchema.safeParse(await workbook.loadState(STATE_KEY)).data;
  if (state && state.format > FORMAT) {
    throw new WorkbookError(
      'host-failed',
      'A newer Tieline saved this workbook, so this one leaves it as it is. Use the add-in of the newer server, or a new workbook.',
    );
  }
  return (state?.links ?? []).flatMap((link) => linkSchema.safeParse(link).data ?? []);
}

export async function refuseNewerWorkbook(workbook: Workbook): Promise<void> {
  await loadLinks(workbook);
}

/** The links of one company on one server. Those of others stay in the workbook untouched. */
export class Links {
  readonly own: Store<readonly Link[]>;
  #saving: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly workbook: Workbook,
    readonly owner: LinkOwner,
    links: readonly Link[],
  ) {
    this.own = new Store<readonly Link[]>(links.filter((link) => this.#isOwn(link)));
  }

  static async open(workbook: Workbook, owner: LinkOwner): Promise<Links> {
    const [links, sheets] = await Promise.all([loadLinks(workbook), workbook.sheets()]);
    const isInUse = (link: Link): boolean => sheets.some(({ id }) => sheetIdsOf(link).includes(id));
    return new Links(workbook, owner, links.filter(isInUse));
  }

  find(auctionId: string): Link | undefined {
    return this.own.get().find((link) => link.auction.id === auctionId);
  }

  /** Takes effect here at once; the promise tells when the workbook has it. */
  change(auction: Auction, changes: Partial<Omit<Link, keyof LinkOwner | 'auction'>>): Promise<void> {
    const link = { ...this.owner, baseVersion: 0, ...this.find(auction.id), ...changes, auction };
    this.own.set([...this.own.get().filter((other) => other.auction.id !== auction.id), link]);
    const saved = this.#saving.then(async () => {
      // Loaded again, since a co-author may have added links meanwhile.
      const stored = await loadLinks(this.workbook);
      const others = stored.filter((other) => !this.#isOwn(other) || other.auction.id !== auction.id);
      await this.workbook.saveState(STATE_KEY, { format: FORMAT, links: [...others, link] });
    });
    this.#saving = saved.catch(() => undefined);
    return saved;
  }

  #isOwn(link: Link): boolean {
    return link.serverId === this.owner.serverId && link.companyId === this.owner.companyId;
  }
}
