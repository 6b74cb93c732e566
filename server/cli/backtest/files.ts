import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { at } from '../../../shared/at';
import { readOfferedMw, type Specification } from '../../../shared/auction/specification';
import {
  inferredOfferNote,
  inFile,
  readHistory,
  specifyWithoutOffer,
} from '../../../shared/backtest/history';
import { type Question, readQuestion, USUAL_PERCENT } from '../../../shared/backtest/question';
import { replay } from '../../../shared/backtest/replay';
import { summarise, type Summary } from '../../../shared/backtest/summary';
import { ORDINARY_DAY, readValues } from '../../../shared/backtest/values';
import { deliveryAround, readDelivery, readHorizon } from '../../../shared/calendar/delivery';
import { readProduct } from '../../../shared/calendar/products';
import { readSheetBids } from '../../../shared/formats/bids/sheet-bids';
import type { Choices, Source } from '../../../shared/formats/source';
import { InputError } from '../../../shared/input-error';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { readDirection, termsFor } from '../../../shared/rulebooks/rulebook';
import { readInputFile } from '../read-file';

/** The flags of `tieline backtest`, as typed. */
export interface BacktestFlags extends Choices {
  readonly rulebook: string;
  readonly direction: string;
  readonly horizon: string;
  readonly product?: string;
  readonly offered?: string;
  readonly own?: string;
  readonly values?: string;
  readonly mw?: string;
  readonly percent?: string;
  readonly json?: boolean;
}

export interface Backtest {
  readonly direction: string;
  readonly specification: Specification;
  readonly question: Question | undefined;
  readonly hasValues: boolean;
  readonly summary: Summary;
  readonly notes: readonly string[];
}

const CURVE_FILE = /^[^.~].*\.(json|csv|tsv|txt|xlsx)$/i;

const open = (name: string): Promise<Source> =>
  inFile(name, async () => ({ name, bytes: await readInputFile(name) }));

async function* curveFiles(paths: readonly string[]): AsyncGenerator<Source> {
  for (const path of paths) {
    const names = await readdir(path).catch(() => null);
    const files = names?.filter((name) => CURVE_FILE.test(name)).map((name) => join(path, name));
    for (const file of files?.sort() ?? [path]) yield await open(file);
  }
}

export async function backtestFiles(
  ladderPath: string,
  paths: readonly string[],
  flags: BacktestFlags,
): Promise<Backtest> {
  const rulebook = readRulebook(flags.rulebook);
  const direction = readDirection(rulebook, flags.direction);
  const horizon = readHorizon(flags.horizon);
  const product = horizon === 'daily' ? 'base' : readProduct(flags.product ?? 'base');
  const terms = termsFor(rulebook, direction, horizon);
  const question = readQuestion(flags.mw, flags.percent);
  const offeredMw = flags.offered === undefined ? undefined : readOfferedMw(flags.offered);
  const delivery = deliveryAround(readDelivery(ORDINARY_DAY).firstDay, horizon);
  const specification = specifyWithoutOffer({ terms, horizon, product }, delivery.text);

  const ladderFile = await open(ladderPath);
  const ladder = await inFile(ladderPath, async () => {
    const read = await readSheetBids(ladderFile, specification, 'ladder', flags);
    if (read.leftOut.length === 0) return read;
    const { row, problem } = at(read.leftOut, 0);
    throw new InputError('file', `Row ${row}: ${problem}`);
  });
  const valueFile = flags.values === undefined ? undefined : await open(flags.values);
  const values = valueFile && (await inFile(valueFile.name, () => readValues(valueFile, horizon, flags)));
  const history = await readHistory(curveFiles(paths), {
    terms,
    direction,
    horizon,
    product,
    offeredMw,
    own: flags.own,
    choices: flags,
  });

  const trial = { terms, delivery, bids: ladder.bids, wantedMw: question?.wantedMw };
  const replays = history.auctions.map((past) => replay(trial, past));
  const summary = summarise(replays, question?.percent ?? USUAL_PERCENT, values?.values);
  const notes = [
    ...ladder.notes.map((note) => `${ladderPath}: ${note}`),
    ...(values?.notes ?? []).map((note) => `${flags.values ?? ''}: ${note}`),
    ...history.notes,
    ...inferredOfferNote(history.auctions),
    ...summary.notes,
  ];
  return { direction, specification, question, hasValues: values !== undefined, summary, notes };
}
