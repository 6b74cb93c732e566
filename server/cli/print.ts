import { withThousands } from '../../shared/units/quantities';

// Control characters can move the cursor or retitle a window, and direction marks can reorder a line.
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would act on, as `\u001b`. Inside a JSON string that keeps the value as it is. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export interface Column<Row> {
  readonly heading: string;
  readonly text: (row: Row, index: number) => string;
  /** Figures stand on the right. */
  readonly isFigure?: boolean;
}

export function figures<Row>(
  heading: string,
  figure: (row: Row, index: number) => string | number,
): Column<Row> {
  return { heading, text: (row, index) => withThousands(figure(row, index)), isFigure: true };
}

// One very long name should not push every other row off the screen.
const WIDEST_COLUMN = 40;

export function* tableLines<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Generator<string> {
  const widths = columns.map(({ heading, text }, column) => {
    if (column === columns.length - 1 && !columns[column]?.isFigure) return 0;
    const widest = rows.reduce((most, row, index) => Math.max(most, printable(text(row, index)).length), 0);
    return Math.max(heading.length, Math.min(widest, WIDEST_COLUMN));
  });
  const line = (textOf: (column: Column<Row>) => string): string =>
    columns
      .map((column, at) =>
        printable(textOf(column))[column.isFigure ? 'padStart' : 'padEnd'](widths[at] ?? 0),
      )
      .join('  ')
      .trimEnd();
  yield line(({ heading }) => heading);
  for (const [index, row] of rows.entries()) yield line(({ text }) => text(row, index));
}

/** An object of arrays and texts as JSON, one item a line. As a single string, a million bids could outgrow Node's limit. */
export function* jsonLines(arrays: Readonly<Record<string, Iterable<unknown> | string>>): Generator<string> {
  const entries = Object.entries(arrays);
  yield '{';
  for (const [index, [name, items]] of entries.entries()) {
    const comma = index < entries.length - 1 ? ',' : '';
    if (typeof items === 'string') {
      yield `  ${JSON.stringify(name)}: ${printable(JSON.stringify(items))}${comma}`;
      continue;
    }
    yield `  ${JSON.stringify(name)}: [`;
    let previous: string | undefined;
    for (const item of items) {
      if (previous !== undefined) yield `${previous},`;
      previous = `    ${printable(JSON.stringify(item))}`;
    }
    if (previous !== undefined) yield previous;
    yield `  ]${comma}`;
  }
  yield '}';
}

const CHUNK_CHARACTERS = 65_536;

function write(stream: NodeJS.WritableStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}

/** Writes no faster than the reader reads, and stops quietly once it has gone, as `head` does. */
export async function printLines(stream: NodeJS.WritableStream, lines: Iterable<string>): Promise<void> {
  // The failed write reports the same error; without a listener it would also end the process.
  stream.on('error', () => undefined);
  try {
    let chunk = '';
    for (const line of lines) {
      chunk += `${line}\n`;
      if (chunk.length < CHUNK_CHARACTERS) continue;
      await write(stream, chunk);
      chunk = '';
    }
    await write(stream, chunk);
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : undefined;
    // Windows calls a closed pipe EOF, and a closed socket is reset.
    if (code !== 'EPIPE' && code !== 'EOF' && code !== 'ECONNRESET') throw error;
  }
}
