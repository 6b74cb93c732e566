import { cellAddress } from '../address';
import { cellStyles, type CellStyle } from '../styles';
import type { Area, Format, Position } from '../workbook';
import { CELLS_PER_BATCH, inBands, inGroups, rangeOf, type SheetBatch } from './batch';

/** A whole style takes some thirty calls, a fault mark six. */
const FORMATS_PER_BATCH = 200;
const MARKS_PER_BATCH = 1_000;

/** The answer about a cell's fill is larger than its value, and each area costs as much as many cells. */
const FILLS_PER_BATCH = CELLS_PER_BATCH / 2;
const FILLS_PER_AREA = 20;

const BODY_SIZE_POINTS = 11;
const POINTS_PER_PIXEL = 0.75;
const MAX_LIST_LENGTH = 255;
const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;
const EDGES = ['EdgeTop', 'EdgeBottom', 'EdgeLeft', 'EdgeRight'] as const;

function queueColors({ fill, font }: Excel.RangeFormat, style: CellStyle): void {
  font.color = style.color;
  if (style.fill) fill.color = style.fill;
  else fill.clear();
}

function queueStyle(format: Excel.RangeFormat, area: Area, style: CellStyle): void {
  queueColors(format, style);
  format.font.bold = style.bold ?? false;
  format.font.italic = style.italic ?? false;
  format.font.size = style.sizePoints ?? BODY_SIZE_POINTS;
  // Neighbours share an edge, so a style without a border takes none away.
  if (!style.border) return;
  const lines = [
    ...EDGES,
    area.rows > 1 && 'InsideHorizontal',
    area.columns > 1 && 'InsideVertical',
  ] as const;
  for (const line of lines) {
    if (!line) continue;
    const border = format.borders.getItem(line);
    border.style = 'Continuous';
    border.color = style.border;
  }
}

function queueChoices(validation: Excel.DataValidation, choices: readonly string[]): void {
  validation.clear();
  // Excel takes one short string that it cuts at commas or reads as a formula. No list beats a wrong one.
  const source = choices.join(',');
  const fits = source.length <= MAX_LIST_LENGTH && /^[^=]/.test(source);
  if (fits && !choices.some((choice) => choice.includes(','))) {
    validation.rule = { list: { inCellDropDown: true, source } };
  }
}

function queueFormat(sheet: Excel.Worksheet, wanted: Format): void {
  const { area, style, numberFormat, align, columnWidth, choices } = wanted;
  const range = rangeOf(sheet, area);
  if (style) queueStyle(range.format, area, cellStyles[style]);
  // Excel spreads a single value over the range, which the typings do not know.
  if (numberFormat !== undefined) range.numberFormat = numberFormat as unknown as string[][];
  if (align) range.format.horizontalAlignment = ALIGNMENTS[align];
  if (columnWidth !== undefined) range.format.columnWidth = columnWidth * POINTS_PER_PIXEL;
  if (choices) queueChoices(range.dataValidation, choices);
}

export async function formatCells(batch: SheetBatch, formats: readonly Format[]): Promise<void> {
  const withCells = formats.filter(({ area }) => area.rows > 0 && area.columns > 0);
  for (const group of inGroups(withCells, FORMATS_PER_BATCH, () => 1)) {
    await batch((sheet) => group.forEach((format) => queueFormat(sheet, format)));
  }
}

/** Asks the sheet, since a sort or a paste moves marks and a reload forgets them. */
async function markedCells(batch: SheetBatch, areas: readonly Area[]): Promise<Position[]> {
  const bands = areas.flatMap((area) => inBands(area, FILLS_PER_BATCH));
  const marked: Position[] = [];
  for (const group of inGroups(bands, FILLS_PER_BATCH, (band) => band.rows * band.columns + FILLS_PER_AREA)) {
    const answers = await batch((sheet) =>
      group.map((band) => ({
        band,
        cells: rangeOf(sheet, band).getCellProperties({ format: { fill: { color: true } } }),
      })),
    );
    for (const { band, cells } of answers) {
      for (const [r, row] of cells.value.entries()) {
        for (const [c, cell] of row.entries()) {
          const isMarked = cell.format?.fill?.color?.toUpperCase() === cellStyles.fault.fill;
          if (isMarked) marked.push({ row: band.row + r, column: band.column + c });
        }
      }
    }
  }
  return marked;
}

function except(cells: readonly Position[], others: readonly Position[]): Position[] {
  const addresses = new Set(others.map(cellAddress));
  return cells.filter((cell) => !addresses.has(cellAddress(cell)));
}

/** Touches only cells whose mark changes, and only the colours, in which alone the two styles differ. */
export async function markFaults(
  batch: SheetBatch,
  areas: readonly Area[],
  faults: readonly Position[],
): Promise<void> {
  const marked = await markedCells(batch, areas);
  const changes = [
    ...except(marked, faults).map((cell) => ({ ...cell, style: cellStyles.input })),
    ...except(faults, marked).map((cell) => ({ ...cell, style: cellStyles.fault })),
  ];
  for (const group of inGroups(changes, MARKS_PER_BATCH, () => 1)) {
    await batch((sheet) => {
      for (const { row, column, style } of group) queueColors(sheet.getCell(row, column).format, style);
    });
  }
}
