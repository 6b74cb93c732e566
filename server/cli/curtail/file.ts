import { curtailFlatRights, readLimit, readSpreadInput } from '../../../shared/curtailment/flat-rights';
import { readRightTable, RIGHT_TABLE } from '../../../shared/curtailment/right-table';
import type { Choices } from '../../../shared/formats/source';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import type { CurtailedFile } from './report';
import { readTableFile } from '../read-file';

/** The flags of `tieline curtail`, as typed. */
export interface CurtailFlags extends Choices {
  readonly rulebook: string;
  readonly limit: string;
  readonly forceMajeure?: boolean;
  readonly spread?: string;
  readonly cap?: string;
  readonly json?: boolean;
}

export async function curtailFile(
  path: string,
  flags: CurtailFlags,
): Promise<CurtailedFile & { notes: string[] }> {
  const rulebook = readRulebook(flags.rulebook);
  const cause = { terms: rulebook.curtailment, isForceMajeure: flags.forceMajeure === true };
  const limits = flags.limit.split(',').map(readLimit);
  const market = readSpreadInput(cause, limits.length, flags.spread?.split(',') ?? [], flags.cap ?? null);
  const file = await readTableFile(path, RIGHT_TABLE, flags);
  const { rights, notes } = readRightTable(file.table, flags);
  return {
    rulebook: rulebook.id,
    cause,
    limits,
    market,
    rights: curtailFlatRights(cause, rights, limits, market),
    notes: [...file.notes, ...notes],
  };
}
