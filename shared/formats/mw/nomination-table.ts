import { Temporal } from 'temporal-polyfill';
import { InputError } from '../../input-error';
import type { NominationKind } from '../../nominations/terms';
import { capitalised } from '../../wording';
import { quoted } from '../cell';
import { listed } from '../tables/columns';
import { dayProfile, type Profile } from './mw-profile';
import { MW_TABLE, readMwTable, type MwFigure } from './mw-table';
import { readTable } from '../tables/read-table';
import { Ambiguity, type Choices, type Source } from '../source';

export interface NominationTable {
  readonly schedules: readonly { readonly kind: NominationKind; readonly mw: Profile }[];
  readonly notes: readonly string[];
}

interface Wanted {
  readonly direction: string;
  readonly day: string;
  readonly kinds: readonly NominationKind[];
}

/** The schedules of one direction and day, from a table that may have others too. */
export async function readNominationTable(
  source: Source,
  { direction, day, kinds }: Wanted,
  choices: Choices = {},
): Promise<NominationTable> {
  const read = await readTable(source, MW_TABLE, choices);
  const { figures, notes } = readMwTable(read.table, choices);
  // Where other rows name their day or direction, a row without one may belong to any of them.
  for (const field of ['direction', 'day'] as const) {
    const unnamed = figures.find((figure) => !figure[field]);
    if (unnamed && figures.some((figure) => figure[field] && figure[field] !== { direction, day }[field]))
      throw new InputError('file', `Row ${unnamed.row} has no ${field}. Give one in every row`);
  }
  const isOwn = (figure: MwFigure): boolean =>
    (figure.direction || direction) === direction && (figure.day || day) === day;
  const own = figures.filter(isOwn);
  const others = figures
    .filter((figure) => !isOwn(figure))
    .map((each) => `${each.direction} ${each.day}`.trim());
  const otherNames = listed([...new Set(others)]);
  if (own.length === 0)
    throw new InputError('file', `The table has nothing for ${direction} ${day}, only for ${otherNames}`);
  if (others.length > 0) notes.push(`Left out, since they are for another direction or day: ${otherNames}`);

  const strange = own.find(({ kind }) => kind && !kinds.some((each) => each === kind));
  if (strange) {
    const problem = `${strange.place} is for ${quoted(strange.kind)} rights`;
    throw new InputError('file', `${problem}. Here you nominate ${kinds.join(' and ')} ones`);
  }
  const usual = kinds.length === 1 ? kinds[0] : choices.target;
  if (!usual && own.some(({ kind }) => !kind)) {
    const options = kinds.map((kind) => ({ value: kind, label: `${capitalised(kind)} rights` }));
    throw new Ambiguity('target', 'The table does not say which rights it nominates', options);
  }
  const schedules = kinds.flatMap((kind) => {
    const ofKind = own.filter((figure) => (figure.kind || usual) === kind);
    return ofKind.length > 0 ? { kind, mw: dayProfile(ofKind, Temporal.PlainDate.from(day), choices) } : [];
  });
  return { schedules, notes: [...read.notes, ...notes] };
}
