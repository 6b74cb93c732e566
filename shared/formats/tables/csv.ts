// The build for browsers brings its own Buffer, so it runs wherever shared/ does.
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../../input-error';
import { HEAD_ROWS, mentionsTotal, type Table, type TableShape } from './table';

const DELIMITERS = [',', ';', '\t', '|'];
const DELIMITER_HINT = /^"?sep=([^\n])"?[,;\t]*\n/i;

const HEAD_CHARACTERS = 65_536;

const LENIENT = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true };

function splitRows(text: string, delimiter: string, firstRow: number): string[][] {
  // Without quotes there is nothing to parse, and splitting is ten times as fast.
  if (!text.includes('"')) return text.split('\n').map((line) => line.split(delimiter));
  try {
    return parse(withoutPadding(text, delimiter), { ...LENIENT, delimiter });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = firstRow + Number(error.records);
    throw new InputError('file', `Row ${row} opens a quote (") that is never closed. Close or remove it`);
  }
}

/** `a, "b, c"` has two cells: spaces between a delimiter and a quoted cell do not belong to the cell. */
function withoutPadding(text: string, delimiter: string): string {
  const mark = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const paddedCell = new RegExp(`(?<=^|${mark}) {0,99}("[^"]*(?:""[^"]*)*") {0,99}(?=${mark}|$)`, 'gmu');
  return / "|" /.test(text) ? text.replace(paddedCell, '$1') : text;
}

interface Header {
  readonly delimiter: string;
  /** How many rows, and how many lines, stand above it. A cell in quotes may span lines. */
  readonly rowsAbove: number;
  readonly linesAbove: number;
  readonly above: readonly string[][];
}

/** The header is the first row with the most known headings, under whichever delimiter gives the most. */
function findHeader(text: string, delimiters: readonly string[], { isHeading }: TableShape): Header {
  let best: Header = { delimiter: delimiters[0] ?? ',', rowsAbove: 0, linesAbove: 0, above: [] };
  let most = 0;
  for (const delimiter of delimiters) {
    const head = withoutPadding(text.slice(0, HEAD_CHARACTERS), delimiter);
    const rows = parse(head, { ...LENIENT, delimiter, to: HEAD_ROWS, skip_records_with_error: true });
    let linesAbove = 0;
    rows.forEach((row, rowsAbove) => {
      const headings = row.filter(isHeading).length;
      if (headings > most) best = { delimiter, rowsAbove, linesAbove, above: rows.slice(0, rowsAbove) };
      most = Math.max(most, headings);
      linesAbove += row.join('').split('\n').length;
    });
  }
  return best;
}

function dropLines(text: string, count: number): string {
  let start = 0;
  for (let line = 0; line < count; line++) start = text.indexOf('\n', start) + 1;
  return text.slice(start);
}

function withoutBreaksInCells(text: string): string {
  const hasOpenLine = /^[^"\n]*(?:"[^"\n]*"[^"\n]*){0,200}"[^"\n]*$/m.test(text);
  return hasOpenLine ? text.replace(/"[^"]*"/g, (cell) => cell.replaceAll('\n', ' ')) : text;
}

/** Counts without parsing, so that a file that is too long is refused at once. It errs on the low side. */
function countRowsOfFigures(text: string): number {
  let count = 0;
  const belowHeader = dropLines(withoutBreaksInCells(text), 1);
  for (const [line] of belowHeader.matchAll(/[^\n]+/g)) {
    if (/[1-9]/.test(line) && !mentionsTotal(line)) count += 1;
  }
  return count;
}

/** A stray quote swallows the rows up to the next one, and nobody would miss them. */
function assertNoSwallowedRows({ header, rows, headerRow, delimiter = ',' }: Table): void {
  const looksLikeRow = (line: string): boolean =>
    /\d/.test(line) && line.split(delimiter).length >= Math.max(header.length, 2);
  const index = rows.findIndex((row) =>
    row.some(
      (cell) => typeof cell === 'string' && cell.includes('\n') && cell.split('\n').some(looksLikeRow),
    ),
  );
  if (index < 0) return;
  const problem = `Row ${headerRow + 1 + index} opens a quote (") that takes in the rows below it`;
  throw new InputError('file', `${problem}. Close or remove it`);
}

/** Reads delimited text as spreadsheets and people write it. */
export function readCsv(written: string, shape: TableShape): Table {
  // Some programs double the byte-order mark or the carriage return, or end a file with Ctrl-Z.
  let text = written.replace(/\ufeff/g, '').replace(/\r\r?\n|\r/g, '\n');
  if (text.endsWith('\u001a')) text = text.slice(0, -1);
  if (text.trim() === '') throw new InputError('file', 'The file is empty');
  const [hint = '', named] = DELIMITER_HINT.exec(text) ?? [];
  text = text.slice(hint.length);

  const { delimiter, rowsAbove, linesAbove, above } = findHeader(text, named ? [named] : DELIMITERS, shape);
  text = dropLines(text, linesAbove);
  shape.assertSize(countRowsOfFigures(text));
  const headerRow = rowsAbove + 1;
  const rows = splitRows(text, delimiter, headerRow);
  const table = { header: rows.shift() ?? [], rows, headerRow, delimiter, above };
  assertNoSwallowedRows(table);
  return table;
}
