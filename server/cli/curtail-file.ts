import { curtailmentTerms } from '../../shared/curtailment/compensation';
import { curtailFlatRights, readLimit } from '../../shared/curtailment/flat-rights';
import { readRightTable, RIGHT_TABLE } from '../../shared/formats/right-table';
import type { Choices } from '../../shared/formats/source';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { CurtailedFile } from './curtail-report';
import { readTableFile } from './read-file';

/** The flags of `tieline curtail`, as typed. */
export interface CurtailFlags extends Choices {
  readonly rulebook: string;
  readonly limit: string;
  readonly forceMajeure?: boolean;
  readonly json?: boolean;
}

export async function curtailFile(
  path: string,
  flags: CurtailFlags,
): Promise<CurtailedFile & { notes: string[] }> {
  const rulebook = readRulebook(flags.rulebook);
  const cause = { terms: curtailmentTerms(rulebook), isForceMajeure: flags.forceMajeure === true };
  const limits = flags.limit.split(',').map(readLimit);
  const file = await readTableFile(path, RIGHT_TABLE, flags);
  const { rights, notes } = readRightTable(file.table, flags);
  return {
    rulebook: rulebook.id,
    cause,
    limits,
    rights: curtailFlatRights(cause, rights, limits),
    notes: [...file.notes, ...notes],
  };
}
