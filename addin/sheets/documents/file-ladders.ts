// Ladder sheets for auctions that are held elsewhere. They need no server and no sign-in.
import * as z from 'zod';
import { at } from '../../../shared/at';
import type { Bid } from '../../../shared/auction/bid';
import { checkLadder } from '../../../shared/auction/ladder';
import { specify, type Specification } from '../../../shared/auction/specification';
import { auctionTitle } from '../../../shared/auction/title';
import { readDelivery } from '../../../shared/calendar/delivery';
import { PRODUCTS } from '../../../shared/calendar/products';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { readDirection, termsFor } from '../../../shared/rulebooks/rulebook';
import { WorkbookError, type Workbook } from '../../workbook/workbook';
import { addSteps } from '../ladder/fill';
import { inputsLayout } from '../ladder/layout';
import { cellOf, readLadderTable, type LadderTable } from '../ladder/read';
import type { CellFault } from '../parts/table';
import { offerText, unitText } from '../parts/title-block';

const STATE_KEY = 'tieline.file-ladders';

/** What the last bid document said, so that the next one follows on. */
const exportSchema = z.object({
  version: z.enum(['7:0', '7:1']),
  auctionId: z.string(),
  traderEic: z.string(),
  officeEic: z.string(),
  outArea: z.string(),
  inArea: z.string(),
  id: z.string(),
  revision: z.int(),
});
export type LastExport = z.infer<typeof exportSchema>;

const ladderSchema = z.object({
  sheetId: z.string(),
  rulebook: z.string(),
  direction: z.string(),
  delivery: z.string(),
  product: z.enum(PRODUCTS),
  /** None while the offer is not known. */
  offeredMw: z.array(z.string()),
  lastExport: exportSchema.optional(),
});
export type FileLadder = z.infer<typeof ladderSchema>;
export type LadderPlan = Omit<FileLadder, 'sheetId' | 'lastExport'>;

export function specificationOf({
  rulebook,
  direction,
  delivery,
  product,
  offeredMw,
}: LadderPlan): Specification {
  const { horizon } = readDelivery(delivery);
  return specify({
    terms: termsFor(readRulebook(rulebook), direction, horizon),
    horizon,
    delivery,
    product: horizon === 'daily' ? 'base' : product,
    offeredMw: offeredMw.length > 0 ? offeredMw : [0],
    offerStatus: offeredMw.length > 0 ? 'final' : 'none',
  });
}

export function titleOf(plan: LadderPlan): string {
  return auctionTitle({ ...plan, horizon: readDelivery(plan.delivery).horizon });
}

/** Those whose sheets are still there, the latest first. */
export async function listFileLadders(workbook: Workbook): Promise<FileLadder[]> {
  const [state, sheets] = await Promise.all([workbook.loadState(STATE_KEY), workbook.sheets()]);
  return z
    .array(z.unknown())
    .catch([])
    .parse(state)
    .flatMap((entry) => {
      try {
        const ladder = ladderSchema.parse(entry);
        specificationOf(ladder);
        return sheets.some(({ id }) => id === ladder.sheetId) ? ladder : [];
      } catch {
        // The state travels with the file, so anything may be in it.
        return [];
      }
    });
}

export async function saveFileLadder(workbook: Workbook, ladder: FileLadder): Promise<void> {
  const others = (await listFileLadders(workbook)).filter(({ sheetId }) => sheetId !== ladder.sheetId);
  await workbook.saveState(STATE_KEY, [ladder, ...others]);
}

export async function startFileLadder(workbook: Workbook, typed: LadderPlan): Promise<FileLadder> {
  const specification = specificationOf(typed);
  const plan = {
    ...typed,
    direction: readDirection(readRulebook(typed.rulebook), typed.direction),
    delivery: specification.delivery.text,
  };
  const { id } = await workbook.addSheet(
    inputsLayout(specification, {
      name: `Bids ${plan.direction}-${plan.delivery}`,
      title: `Bid ladder: ${titleOf(plan)}`,
      facts: [
        { label: 'Rules', text: readRulebook(plan.rulebook).title },
        { label: 'Offer', text: offerText(specification) },
        { label: 'Unit', text: unitText(specification) },
      ],
      note: 'Type or paste MW and prices into the yellow cells. This sheet submits nothing: export a file in the pane, and upload it.',
    }),
  );
  const ladder = { ...plan, sheetId: id };
  await saveFileLadder(workbook, ladder);
  await workbook.show(id);
  return ladder;
}

async function readTable(workbook: Workbook, ladder: FileLadder): Promise<LadderTable> {
  await workbook.calculate();
  const content = await workbook.read(ladder.sheetId);
  if (!content)
    throw new WorkbookError('sheet-missing', 'The ladder sheet has been deleted. Start a new one.');
  return readLadderTable(content, specificationOf(ladder));
}

export async function addFileLadderStep(workbook: Workbook, ladder: FileLadder): Promise<void> {
  await addSteps(workbook, specificationOf(ladder), await readTable(workbook, ladder), 1);
}

export interface LadderReading {
  /** The valid ones. */
  readonly bids: readonly Bid[];
  readonly faults: readonly CellFault[];
  readonly hiddenBids: number;
}

/** Holds the sheet against its rulebook, and marks the cells to mend. */
export async function readFileLadder(workbook: Workbook, ladder: FileLadder): Promise<LadderReading> {
  const sheet = await readTable(workbook, ladder);
  const { table, slots, steps } = sheet;
  const check = checkLadder(
    specificationOf(ladder),
    slots.map(({ cells }) => cells),
  );
  const faults = check.faults.map(({ index, field, message }) => ({
    cell: cellOf(sheet, at(slots, index), field),
    message,
  }));
  const inputs = steps.flatMap(({ mw, price, allOrNothing }) => [mw, price, allOrNothing ?? []].flat());
  const areas = inputs.map((column) => ({
    row: table.headerRow + 1,
    column,
    rows: table.bodyRows.length,
    columns: 1,
  }));
  const marked = faults.map(({ cell }) => cell).filter(({ column }) => inputs.includes(column));
  // A protected sheet takes no marks. Its faults are listed all the same.
  if (table.bodyRows.length > 0)
    await workbook.markFaults(ladder.sheetId, areas, marked).catch(() => undefined);
  return {
    bids: check.bids.filter((bid) => bid !== null),
    faults,
    hiddenBids: slots.filter(({ row }) => table.content.hiddenRows.has(row)).length,
  };
}
