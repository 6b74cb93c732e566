import { QueryObserver } from '@tanstack/react-query';
import { directionSchema } from '../../../shared/api/fields';
import { type Delivery, readHorizon } from '../../../shared/calendar/delivery';
import { quoted } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { type Figure, FIGURES } from '../../../shared/nominations/figures';
import { type Entry, figureOf } from '../../../shared/nominations/position';
import { type Span, spanOf } from '../../../shared/rights/hours';
import { cellOf, deliveryOf, isOmitted, readably, textOf } from '../../functions/arguments';
import type { FunctionContext } from '../../functions/context';
import { figureHeader } from '../../sheets/position/layout';
import { type Argument, FunctionError, type FunctionValue } from '../../workbook/cell-function';
import { daysOf, entriesQuery } from './queries';

function readFigure(argument: Argument | undefined): Figure | undefined {
  const figure = FIGURES.find((each) => each === textOf(argument).toLowerCase());
  if (figure || isOmitted(argument)) return figure;
  throw new InputError('figure', `There is no figure ${quoted(cellOf(argument))}. Use ${FIGURES.join(', ')}`);
}

function readSpan(delivery: Delivery, argument: Argument | undefined): Span {
  const { from, to } = spanOf(delivery);
  if (isOmitted(argument)) return { from, to };
  const hour = Number(cellOf(argument));
  if (Number.isInteger(hour) && hour >= 1 && hour <= to - from)
    return { from: from + hour - 1, to: from + hour };
  throw new InputError(
    'hour',
    `${delivery.text} has no hour ${textOf(argument)}. Give one from 1 to ${to - from}`,
  );
}

function spill(span: Span, entries: readonly Entry[], figure: Figure | undefined): FunctionValue {
  const columns = (figure ? [figure] : FIGURES).map((each) => figureOf(span, entries, each));
  const rows = Array.from({ length: span.to - span.from }, (_, index) => columns.map((mw) => mw[index] ?? 0));
  return figure ? rows : [FIGURES.map(figureHeader), ...rows];
}

/** The logic of `TIELINE.POSITION`. It resolves to the function that ends the stream. */
export function watchPosition(
  context: FunctionContext,
  args: readonly Argument[],
  emit: (value: FunctionValue | FunctionError) => unknown,
): Promise<() => void> {
  return readably(async ([directionText, period, figureName, hour, horizon]) => {
    const direction = directionSchema.safeParse(textOf(directionText)).data;
    if (!direction)
      throw new InputError(
        'direction',
        `${quoted(cellOf(directionText))} is not a direction. Write it like AT-SI`,
      );
    const delivery = await deliveryOf(
      context,
      period,
      isOmitted(horizon) ? undefined : readHorizon(textOf(horizon)),
    );
    const [figure, span] = [readFigure(figureName), readSpan(delivery, hour)];
    const connection = context.connection();
    // Cells that ask about the same days share one request.
    const observer = new QueryObserver(
      connection.cache,
      entriesQuery(connection, { direction, ...daysOf(delivery) }),
    );
    const report = (): void => {
      const { data, error } = observer.getCurrentResult();
      if (error) emit(new FunctionError('#N/A', error.message));
      else if (data) emit(spill(span, data, figure));
    };
    const stop = observer.subscribe(report);
    report();
    return stop;
  })(args);
}
