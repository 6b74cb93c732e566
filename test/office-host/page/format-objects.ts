import {
  BooleanNumber,
  BorderStyleTypes,
  DataValidationRenderMode,
  HorizontalAlign,
  type IBorderStyleData,
  type IStyleData,
} from '@univerjs/presets';
import type { Area } from '../../../addin/workbook/workbook';
import { found, HostError, invalidArgument } from './host-error';
import type { Sheet } from './sheet';

const PIXELS_PER_POINT = 4 / 3;

const ALIGNMENTS: Record<string, HorizontalAlign> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};

function color(rgb: string) {
  if (!/^#[0-9a-f]{6}$/i.test(rgb)) throw invalidArgument(`the colour ${rgb}`);
  return { rgb };
}

function borderObject(sheet: Sheet, area: Area, line: string) {
  const { row, column, rows, columns } = area;
  const sides: Record<string, [Area, 't' | 'b' | 'l' | 'r']> = {
    EdgeTop: [{ ...area, rows: 1 }, 't'],
    EdgeBottom: [{ ...area, row: row + rows - 1, rows: 1 }, 'b'],
    EdgeLeft: [{ ...area, columns: 1 }, 'l'],
    EdgeRight: [{ ...area, column: column + columns - 1, columns: 1 }, 'r'],
    InsideHorizontal: [{ ...area, rows: rows - 1 }, 'b'],
    InsideVertical: [{ ...area, columns: columns - 1 }, 'r'],
  };
  const [cells, side] = found(sides[line]);
  const draw = (change: Partial<IBorderStyleData>) =>
    sheet.restyle(cells, (old) => {
      const border = { s: BorderStyleTypes.THIN, cl: color('#000000'), ...old.bd?.[side], ...change };
      return { ...old, bd: { ...old.bd, [side]: border } };
    });
  return {
    set Style(style: string) {
      draw({ s: style === 'None' ? BorderStyleTypes.NONE : BorderStyleTypes.THIN });
    },
    set Color(rgb: string) {
      draw({ cl: color(rgb) });
    },
  };
}

export function formatObject(sheet: Sheet, area: Area) {
  const apply = (change: IStyleData) => sheet.restyle(area, (old) => ({ ...old, ...change }));
  return {
    Fill: {
      set Color(rgb: string) {
        apply({ bg: color(rgb) });
      },
      Clear: () => sheet.restyle(area, ({ bg, ...rest }) => rest),
    },
    Font: {
      set Color(rgb: string) {
        apply({ cl: color(rgb) });
      },
      set Bold(isOn: boolean) {
        apply({ bl: isOn ? BooleanNumber.TRUE : BooleanNumber.FALSE });
      },
      set Italic(isOn: boolean) {
        apply({ it: isOn ? BooleanNumber.TRUE : BooleanNumber.FALSE });
      },
      set Size(points: number) {
        apply({ fs: points });
      },
    },
    Borders: { GetItem: (line: string) => borderObject(sheet, area, line) },
    set HorizontalAlignment(name: string) {
      apply({ ht: found(ALIGNMENTS[name]) });
    },
    set ColumnWidth(points: number) {
      sheet.checkWritable();
      sheet.range(area);
      sheet.grid.setColumnWidths(area.column, area.columns, Math.round(points * PIXELS_PER_POINT));
    },
  };
}

export function validationObject(sheet: Sheet, area: Area) {
  const range = sheet.range(area);
  return {
    Clear() {
      sheet.checkWritable();
      range.setDataValidation(null);
    },
    set Rule({ list }: { list: { source: string } }) {
      sheet.checkWritable();
      if (list.source.length > 255) throw invalidArgument('a list of more than 255 characters');
      if (range.getDataValidations().length > 0)
        throw new HostError('InvalidOperation', 'The range has a rule.');
      const rule = sheet.book.api.newDataValidation().requireValueInList(list.source.split(','));
      // As in Excel, the arrow is no part of the cell's look.
      range.setDataValidation(
        rule.setAllowBlank(true).setOptions({ renderMode: DataValidationRenderMode.TEXT }).build(),
      );
    },
  };
}
