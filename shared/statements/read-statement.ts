import { readTable } from '../formats/tables/read-table';
import type { Choices, Source } from '../formats/source';
import { looksLikeXml } from '../formats/xml-text';
import type { Statement } from './line';
import { STATEMENT_TABLE } from './statement-columns';
import { readStatementTable } from './statement-table';

/** A statement in any form. Fails with an `Ambiguity` that `choices` can settle, or another `InputError`. */
export async function readStatement(source: Source, choices: Choices = {}): Promise<Statement> {
  if ('bytes' in source && looksLikeXml(source.bytes)) {
    const { readCamt } = await import('./camt');
    return readCamt(source.bytes, choices.encoding);
  }
  const { table, notes } = await readTable(source, STATEMENT_TABLE, choices);
  const statement = readStatementTable(table, choices);
  return { ...statement, notes: [...notes, ...statement.notes] };
}
