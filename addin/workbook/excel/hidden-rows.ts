import type { Area } from '../workbook';
import { rangeOf, type SheetBatch } from './batch';

/** An area with its range, whose `rowHidden` is loaded. */
interface Inspected {
  readonly area: Area;
  readonly range: { readonly rowHidden: boolean | null };
}

/** Costs a round trip only if some row is hidden. */
export async function hiddenRowsOf(batch: SheetBatch, inspected: readonly Inspected[]): Promise<number[]> {
  const areas = inspected.filter(({ range }) => range.rowHidden !== false).map(({ area }) => area);
  if (areas.length === 0) return [];
  const answers = await batch((sheet) =>
    areas.map((area) => ({ area, rows: rangeOf(sheet, area).getRowProperties({ rowHidden: true }) })),
  );
  return answers.flatMap(({ area, rows }) =>
    rows.value.flatMap(({ rowHidden }, index) => (rowHidden ? area.row + index : [])),
  );
}
