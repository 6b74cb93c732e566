import { serialText } from '../../calendar/date-serial';
import { InputError } from '../../input-error';
import { withThousands } from '../../units/quantities';
import type { Cell } from '../cell';
import { attribute, cellString, isSet, scan, type WorkbookParts } from './xlsx-parts';
import { damagedWorkbook } from './zip';

const [MAX_ROWS, MAX_COLUMNS] = [1_048_576, 16_384];
// Counted up to the last value of each row, so a few cells far to the right cannot fill the memory.
const MAX_CELLS = 12_000_000;
const NOT_CALCULATED = { error: 'a formula that was never calculated' };

export interface XlsxSheet {
  readonly cells: Cell[][];
  readonly hiddenRows: number;
  /** The cells that are merged downwards within one column. */
  readonly merges: readonly { column: number; row: number; lastRow: number }[];
}

function positionOf(address: string): { row: number; column: number } {
  let [at, column] = [0, 0];
  for (; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return { row: Number(address.slice(at)) - 1, column: column - 1 };
}

/** A date becomes text. So one in a column of prices, where Excel made 1 May of 1.5, is no number. */
function valueOf(attributes: string, text: string, { strings, kinds, dateSystem }: WorkbookParts): Cell {
  const type = attribute(attributes, 't') ?? 'n';
  if (type === 'b') return /^(1|true)$/.test(text);
  if (type === 'e') return { error: text };
  if (type !== 'n' && type !== 's') return cellString(text);
  const value = type === 's' ? strings[Number(text)] : Number(text);
  if (value === undefined) throw damagedWorkbook();
  if (typeof value === 'string') return value;
  if (!Number.isFinite(value)) return text;
  const kind = kinds[Number(attribute(attributes, 's') ?? 0)] ?? 'number';
  if (kind === 'number') return value;
  if (kind === 'percent') return `${Number((value * 100).toPrecision(12))}%`;
  if (kind === 'time' && value === 1) return '24:00';
  const written = serialText(value, dateSystem);
  if (value >= 0 && value < 1) return written.slice(11).replace(/:00$/, '');
  return kind === 'date' ? written.replace(' 00:00:00', '') : written;
}

/** Reads the sheets of one workbook, within one limit for them all. */
export function sheetReader(parts: WorkbookParts): (xml: string) => XlsxSheet {
  let size = 0;
  return (xml) => {
    const cells: Cell[][] = [];
    const merges: XlsxSheet['merges'][number][] = [];
    const sheet = { hiddenRows: 0, isWhole: false };
    let [row, column, cell, value, hasFormula, isPhonetic] = [-1, -1, '', '', false, false];

    function put(content: Cell): void {
      const isInside = row >= 0 && row < MAX_ROWS && column >= 0 && column < MAX_COLUMNS;
      if (!isInside || !Number.isInteger(row)) throw damagedWorkbook();
      size += Math.max(0, row + 1 - cells.length) * 4 + Math.max(0, column + 1 - (cells[row]?.length ?? 0));
      if (size > MAX_CELLS) {
        const problem = `The workbook spans more than ${withThousands(MAX_CELLS)} cells`;
        throw new InputError('file', `${problem}. Save the one sheet that you need as "CSV UTF-8"`);
      }
      while (cells.length <= row) cells.push([]);
      const own = cells[row] ?? [];
      while (own.length < column) own.push(null);
      own[column] = content;
    }

    scan(xml, (name, attributes, text) => {
      if (name === 'c') {
        const address = attribute(attributes, 'r');
        if (address) ({ row, column } = positionOf(address));
        else column += 1;
        cell = attributes;
        value = '';
        hasFormula = false;
      } else if (name === 'v' || (name === 't' && !isPhonetic)) value += text;
      else if (name === '/c') {
        if (value.trim() !== '') put(valueOf(cell, value, parts));
        else if (hasFormula && attribute(cell, 't') !== 'str') put(NOT_CALCULATED);
      } else if (name === 'row') {
        row = Number(attribute(attributes, 'r') ?? row + 2) - 1;
        column = -1;
        if (isSet(attributes, 'hidden')) sheet.hiddenRows += 1;
      } else if (name === 'f') hasFormula = true;
      else if (name === 'rPh' || name === '/rPh') isPhonetic = name === 'rPh';
      else if (name === '/worksheet') sheet.isWhole = true;
      else if (name === 'mergeCell') {
        const [first, last] = (attribute(attributes, 'ref') ?? '').split(':').map(positionOf);
        if (first && first.column === last?.column) merges.push({ ...first, lastRow: last.row });
      }
    });
    if (!sheet.isWhole) throw damagedWorkbook();
    return { cells, hiddenRows: sheet.hiddenRows, merges };
  };
}
