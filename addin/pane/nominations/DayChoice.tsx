import { useState, type ReactElement } from 'react';
import { daySchema } from '../../../shared/api/fields';
import type { DirectedDay } from '../../../shared/api/nominations';
import { directionLabel } from '../../../shared/auction/title';
import { ChoiceField, TextField } from '../parts/fields';
import { Pair } from '../parts/Layout';

export interface DayChoice {
  /** `null` while the day cannot be read. */
  readonly chosen: DirectedDay | null;
  readonly fields: ReactElement;
}

/** A direction and a delivery day. Until the user types a day, it is the usual one for that direction. */
export function useDayChoice(
  directions: readonly string[],
  usualDay: (direction: string) => string,
): DayChoice {
  const [picked, pick] = useState<string>();
  const [typed, type] = useState<string>();
  const direction = picked ?? directions[0] ?? '';
  const text = typed ?? usualDay(direction);
  const { data: day, error } = daySchema.safeParse(text.trim());
  return {
    chosen: day === undefined ? null : { direction, day },
    fields: (
      <Pair>
        <ChoiceField
          label="Direction"
          choices={directions}
          describe={directionLabel}
          value={direction}
          onChange={pick}
        />
        <TextField label="Delivery day" value={text} onChange={type} error={error?.issues[0]?.message} />
      </Pair>
    ),
  };
}
