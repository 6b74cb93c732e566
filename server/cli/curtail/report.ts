import { at } from '../../../shared/at';
import { type Cause, nilSettlement, settlementText } from '../../../shared/curtailment/compensation';
import type { CurtailedRight, SpreadInput } from '../../../shared/curtailment/flat-rights';
import { spreadText } from '../../../shared/curtailment/spread';
import { type Money, moneyText, sumMoney } from '../../../shared/units/money';
import { priceText, sumMw } from '../../../shared/units/quantities';
import { counted, euros } from '../../../shared/wording';
import { figures, jsonLines, tableLines } from '../print';

export interface CurtailedFile {
  readonly rulebook: string;
  readonly cause: Cause;
  readonly limits: readonly number[];
  readonly market?: SpreadInput;
  readonly rights: readonly CurtailedRight[];
}

type Hour = Record<'held' | 'limit' | 'curtailed' | 'remaining', number>;

function hoursOf({ limits, rights }: CurtailedFile): Hour[] {
  const held = sumMw(rights.map(({ mw }) => mw));
  return limits.map((limit, hour) => {
    const curtailed = sumMw(rights.map(({ cut }) => at(cut, hour)));
    return { held, limit, curtailed, remaining: held - curtailed };
  });
}

const totalOf = ({ rights }: CurtailedFile): Money =>
  sumMoney(rights.map(({ compensation }) => compensation));

function* jsonRights({ rights }: CurtailedFile): Generator {
  for (const { holder, cut, compensation, row } of rights)
    yield { holder, curtailed: [...cut], compensation: moneyText(compensation), row };
}

export function jsonReport(file: CurtailedFile): Iterable<string> {
  return jsonLines({
    hours: hoursOf(file),
    rights: jsonRights(file),
    compensation: moneyText(totalOf(file)),
  });
}

export function* tableReport(file: CurtailedFile): Generator<string> {
  const { rulebook, cause, limits, market, rights } = file;
  yield `Curtailment of ${counted(limits.length, 'hour')} under ${rulebook}. Amounts are net of VAT.`;
  yield '';
  yield* tableLines(hoursOf(file), [
    figures('Hour', (_, index) => index + 1),
    figures('Held MW', ({ held }) => held),
    figures('Limit MW', ({ limit }) => limit),
    figures('Cut MW', ({ curtailed }) => curtailed),
    figures('Left MW', ({ remaining }) => remaining),
    ...(market ? [figures<Hour>('Spread', (_, index) => spreadText(at(market.spreads, index)))] : []),
  ]);
  yield '';
  if (rights.length === 0) {
    yield 'The file has no rights.';
    return;
  }
  yield* tableLines<CurtailedRight>(rights, [
    { heading: 'Row', text: ({ row }) => String(row), isFigure: true },
    { heading: 'Holder', text: ({ holder }) => holder },
    { heading: 'Horizon', text: (right) => right.class },
    figures('MW', ({ mw }) => mw),
    ...limits.map((_, hour) => figures<CurtailedRight>(`Cut ${hour + 1}`, ({ cut }) => at(cut, hour))),
    figures('MWh', ({ mwh }) => mwh),
    figures('Price', ({ priceCents }) => priceText(priceCents)),
    figures('Compensation EUR', ({ compensation }) => moneyText(compensation)),
  ]);
  yield '';
  const settlement = nilSettlement(cause);
  const why = settlement ? ` ${settlementText({ settlement, priceCents: 0 })}.` : '';
  const capped =
    market?.cap && rights.some(({ isCapped }) => isCapped)
      ? ` It is reduced to fit the cap of ${euros(market.cap)}.`
      : '';
  yield `Compensation in all: ${euros(totalOf(file))}.${why}${capped}`;
}
