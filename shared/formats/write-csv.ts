type Field = string | number | null | undefined;

function field(value: Field): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet would run text that starts like a formula, even in quotes.
  const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (fields: readonly Field[]): string => `${fields.map(field).join(',')}\r\n`;

/** The mark tells Excel that the file is UTF-8. */
export const csvHead = (headings: readonly string[]): string => `\ufeff${csvLine(headings)}`;
