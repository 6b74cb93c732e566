import {
  SetRangeValuesMutation,
  SetStyleCommand,
  SetWorksheetColWidthMutation,
} from '@univerjs/preset-sheets-core';
import {
  AddDataValidationMutation,
  DataValidationModel,
  RemoveDataValidationMutation,
  UpdateDataValidationMutation,
  UpdateRuleType,
} from '@univerjs/preset-sheets-data-validation';
import {
  BooleanNumber,
  BorderStyleTypes,
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  HorizontalAlign,
  ObjectMatrix,
  Range,
  Rectangle,
  VerticalAlign,
  type ICellData,
  type IRange,
  type IStyleData,
} from '@univerjs/presets';
import { cellStyles, type StyleName } from '../styles';
import type { Area, Format, Position } from '../workbook';
import { toRange, type SheetChanges } from './sheet-changes';

const alignments = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

/** Sets every part of the look, so that nothing of an earlier style shows through. */
export function namedStyle(name: StyleName): IStyleData {
  const { color, fill, bold, italic, sizePoints = 10, border } = cellStyles[name];
  const line = border ? { s: BorderStyleTypes.THIN, cl: { rgb: border } } : null;
  return {
    cl: { rgb: color },
    bg: fill ? { rgb: fill } : null,
    bl: bold ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    it: italic ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    fs: sizePoints,
    vt: VerticalAlign.MIDDLE,
    bd: { t: line, r: line, b: line, l: line },
  };
}

function styleOf({ style, numberFormat, align }: Format): IStyleData {
  return {
    ...(style && namedStyle(style)),
    ...(numberFormat !== undefined && { n: numberFormat === 'General' ? null : { pattern: numberFormat } }),
    ...(align && { ht: alignments[align] }),
  };
}

function paint(changes: SheetChanges, range: IRange, style: IStyleData): void {
  if (Object.keys(style).length === 0) return;
  const cells = new ObjectMatrix<ICellData>();
  Range.foreach(range, (row, column) => {
    // Unless it is told the type, Univer guesses it afresh under a new number format, and "007" becomes 7.
    cells.setValue(row, column, { s: style, t: changes.sheet.getCellRaw(row, column)?.t });
  });
  // With a type in it, Univer would take it for new content and drop the formula, unless told that it is a style.
  changes.mutate(SetRangeValuesMutation.id, { cellValue: cells.getMatrix(), trigger: SetStyleCommand.id });
}

function setChoices(changes: SheetChanges, range: IRange, choices: readonly string[]): void {
  const { unitId, subUnitId } = changes.target;
  for (const rule of [...changes.spreadsheet.services.get(DataValidationModel).getRules(unitId, subUnitId)]) {
    const ranges = rule.ranges as IRange[];
    if (!ranges.some((ruled) => Rectangle.intersects(ruled, range))) continue;
    const rest = Rectangle.subtractMulti(ranges, [range]);
    const payload = { type: UpdateRuleType.RANGE, payload: rest };
    if (rest.length === 0) changes.mutate(RemoveDataValidationMutation.id, { ruleId: rule.uid });
    else changes.mutate(UpdateDataValidationMutation.id, { ruleId: rule.uid, payload });
  }
  if (choices.length === 0) return;
  const rule = {
    uid: generateRandomId(),
    ranges: [range],
    type: DataValidationType.LIST,
    formula1: JSON.stringify(choices),
    allowBlank: true,
    errorStyle: DataValidationErrorStyle.WARNING,
    renderMode: DataValidationRenderMode.ARROW,
  };
  changes.mutate(AddDataValidationMutation.id, { rule });
}

export function applyFormats(changes: SheetChanges, formats: readonly Format[]): void {
  changes.growToFit(formats.map(({ area }) => area));
  for (const format of formats) {
    if (format.area.rows === 0 || format.area.columns === 0) continue;
    const range = toRange(format.area);
    paint(changes, range, styleOf(format));
    if (format.choices) setChoices(changes, range, format.choices);
    if (format.columnWidth !== undefined) {
      changes.mutate(SetWorksheetColWidthMutation.id, { ranges: [range], colWidth: format.columnWidth });
    }
  }
}

/** The fill is the mark, because it moves with its cell when the user sorts, cuts or inserts. */
export function markFaults(changes: SheetChanges, areas: readonly Area[], faults: readonly Position[]): void {
  changes.growToFit(faults.map((fault) => ({ ...fault, rows: 1, columns: 1 })));
  const isMarked = (row: number, column: number): boolean =>
    changes.sheet.getCellStyle(row, column)?.bg?.rgb?.toUpperCase() === cellStyles.fault.fill;
  const cells = new ObjectMatrix<ICellData>();
  for (const area of areas) {
    Range.foreach(toRange(area), (row, column) => {
      if (isMarked(row, column)) cells.setValue(row, column, { s: namedStyle('input') });
    });
  }
  for (const { row, column } of faults) {
    if (isMarked(row, column)) cells.realDeleteValue(row, column);
    else cells.setValue(row, column, { s: namedStyle('fault') });
  }
  changes.mergeCells(cells);
}
