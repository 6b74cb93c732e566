import type { DateSystem } from '../calendar/date-serial';
import { InputError } from '../input-error';
import type { Cell } from './cell';

export interface FileSource {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Cells of a sheet, with the place of the first one, from 0. */
export interface RangeSource {
  readonly name: string;
  readonly cells: readonly (readonly Cell[])[];
  readonly row: number;
  readonly column: number;
  readonly dateSystem: DateSystem;
}

export type Source = FileSource | RangeSource;

/** What the user has settled, by a flag or in the pane. Each key is the `field` of an `Ambiguity`. */
export interface Choices {
  readonly encoding?: string;
  readonly sheet?: string;
  readonly decimal?: 'point' | 'comma';
  readonly dates?: 'day-first' | 'month-first';
  /** Whether `06-07`, `06:00` and the like count by the clock, or by the hour's number. */
  readonly hours?: 'clock' | 'numbers';
  /** What a table of MW is for, if it does not say: an auction, or a kind of nomination. */
  readonly target?: string;
}

export interface Option {
  readonly value: string;
  readonly label: string;
}

/** Input that can be read in several ways, none of which we take for granted. */
export class Ambiguity extends InputError {
  constructor(
    override readonly field: keyof Choices,
    /** The place and its readings, without a remedy: that differs between the pane and the command line. */
    readonly problem: string,
    readonly options: readonly Option[],
    remedy = `Choose ${options.map(({ value }) => value).join(' or ')}`,
  ) {
    super(field, `${problem}. ${remedy}`);
  }
}

export function assertFileSize(bytes: number, mostMb: number): void {
  if (bytes <= mostMb * 1_000_000) return;
  throw new InputError('file', `The file is larger than ${mostMb} MB. Check that it is the right one`);
}
