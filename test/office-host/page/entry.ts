import { CellValueType, type ICellData, type Nullable } from '@univerjs/presets';
import type { Cell } from '../../../shared/formats/cell';

export type Entry = string | number | boolean;

const ERRORS = new Set(
  '#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A #SPILL! #CALC! #BUSY! #CYCLE! #ERROR!'.split(' '),
);
const DAY_MS = 86_400_000;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

/** A cell's content, and the number format that Excel gives a General cell on seeing it. */
export interface Entered {
  readonly data: ICellData;
  readonly numberFormat?: string;
}

function holding(data: ICellData, numberFormat?: string): Entered {
  return { data: { v: null, f: null, si: null, p: null, ...data }, numberFormat };
}

/** Univer tells an error from text that looks like one by this type alone. */
function text(v: string): Entered {
  return holding({ v, t: ERRORS.has(v) ? CellValueType.FORCE_STRING : CellValueType.STRING });
}

function number(v: number, numberFormat?: string): Entered {
  return holding({ v: Number(v.toPrecision(15)), t: CellValueType.NUMBER }, numberFormat);
}

function boolean(value: boolean): Entered {
  return holding({ v: Number(value), t: CellValueType.BOOLEAN });
}

function usNumber(typed: string): Entered | undefined {
  const [, digits, percent] = /^([+-]?(?:\d+(?:,\d{3})*\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(typed) ?? [];
  if (digits === undefined) return undefined;
  const value = Number(digits.replaceAll(',', ''));
  return percent ? number(value / 100, '0%') : number(value);
}

function usDate(typed: string, dateSystem: 1900 | 1904): Entered | undefined {
  const parts =
    /^(?<year>\d{4})[-/](?<month>\d\d?)(?:[-/](?<day>\d\d?))?$/.exec(typed) ??
    /^(?<month>\d\d?)[-/](?<day>\d\d?)(?:[-/](?<year>\d{4}))?$/.exec(typed);
  if (!parts) return undefined;
  const { year = new Date().getFullYear(), month, day = 1 } = parts.groups!;
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  if (date.getUTCMonth() !== Number(month) - 1) return undefined;
  return number((date.getTime() - EPOCHS[dateSystem]) / DAY_MS, 'm/d/yyyy');
}

function time(typed: string): Entered | undefined {
  const [, hours, minutes] = /^(\d\d?):([0-5]\d)$/.exec(typed) ?? [];
  return hours === undefined ? undefined : number((Number(hours) * 60 + Number(minutes)) / 1440, 'h:mm');
}

/** What Excel makes of a typed or written value: strings are parsed by US rules, whatever the locale. */
export function enter(entry: Entry, isTextCell: boolean, dateSystem: 1900 | 1904): Entered {
  if (entry === '') return holding({});
  // The worst that has been reported: a text cell takes everything literally, the apostrophe too.
  if (isTextCell) return text(String(entry));
  if (typeof entry === 'number') return number(entry);
  if (typeof entry === 'boolean') return boolean(entry);
  if (entry.startsWith("'")) return text(entry.slice(1));
  const typed = entry.trim();
  if (/^(true|false)$/i.test(typed)) return boolean(typed.toLowerCase() === 'true');
  if (ERRORS.has(typed)) return holding({ v: typed, t: CellValueType.STRING });
  const parsed = usNumber(typed) ?? usDate(typed, dateSystem) ?? time(typed);
  if (parsed) return parsed;
  return /^[=+\-@]./s.test(entry) ? holding({ f: `=${entry.replace(/^[=@]/, '')}` }) : text(entry);
}

export function toCell(data: Nullable<ICellData>): Cell {
  const value = data?.v ?? null;
  if (value === null) return null;
  if (data?.t === CellValueType.BOOLEAN) return Boolean(value);
  const isError = typeof value === 'string' && ERRORS.has(value) && data?.t !== CellValueType.FORCE_STRING;
  return isError ? { error: value } : value;
}
