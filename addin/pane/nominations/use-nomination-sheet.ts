import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { DirectedDay, NewNomination, NominationDay } from '../../../shared/api/nominations';
import { at } from '../../../shared/at';
import type { NominationTable } from '../../../shared/formats/mw/nomination-table';
import type { Desk } from '../../sheets/desk/desk';
import { HOUR_HEADER, HourlySheet } from '../../sheets/nominations/hourly-sheet';
import {
  headersOf,
  isOpen,
  nominationKey,
  nominationRegister,
  readSchedules,
  showsStanding,
} from '../../sheets/nominations/nomination-sheet';
import type { CellFault } from '../../sheets/parts/table';
import { useConnection, useWorkspace } from '../context';
import { nominationDayQuery } from './queries';

export interface Draft {
  /** What it was read against. */
  readonly state: NominationDay;
  readonly nomination: NewNomination;
  readonly faults: readonly CellFault[];
}

interface NominationSheet {
  readonly open: UseMutationResult<
    void,
    Error,
    DirectedDay & { isFilled?: true; loaded?: NominationTable['schedules'] }
  >;
  readonly review: UseMutationResult<Draft, Error, DirectedDay & { counterpartEic: string }>;
}

async function readSheet({ registers }: Desk, state: NominationDay): Promise<HourlySheet> {
  const table = await registers.readTable(nominationKey(state), HOUR_HEADER);
  return new HourlySheet(table, at(state.schedules, 0).paidMw.length);
}

export function useNominationSheet(): NominationSheet {
  const connection = useConnection();
  const { desk } = useWorkspace();
  const { registers, workbook } = desk;
  const fetchDay = ({ direction, day }: DirectedDay): Promise<NominationDay> =>
    nominationDayQuery(connection, { direction, day }).queryFn();

  const review: NominationSheet['review'] = useMutation({
    async mutationFn({ direction, day, counterpartEic }) {
      const state = await fetchDay({ direction, day });
      const now = connection.clock.now();
      const sheet = await readSheet(desk, state);
      const register = nominationRegister(state, now);
      await registers.fill(nominationKey(state), register);
      if (!showsStanding(sheet, state)) {
        throw new Error(
          'The nomination has changed on the server since your sheet was filled. The sheet now shows what stands, beside what you typed. Check it, and review again.',
        );
      }
      const schedules = readSchedules(sheet, state, counterpartEic, now);
      const { faults, table } = sheet;
      await registers.markFaults(
        table,
        register.columns,
        faults.map(({ cell }) => cell),
      );
      return { state, nomination: { direction, day, counterpartEic, schedules }, faults };
    },
  });

  const open: NominationSheet['open'] = useMutation({
    async mutationFn({ isFilled, loaded, ...chosen }) {
      review.reset();
      const state = await fetchDay(chosen);
      const now = connection.clock.now();
      await registers.open(nominationKey(state), nominationRegister(state, now));
      if (!isFilled && !loaded) return;
      const sheet = await readSheet(desk, state);
      for (const { kind, mw } of loaded ?? [])
        await sheet.write(workbook, headersOf(kind).input, (index) => mw[index] ?? null);
      if (!isFilled) return;
      for (const { kind, paidMw } of state.schedules.filter((schedule) => isOpen(schedule, now))) {
        if (paidMw.some((mw) => mw > 0))
          await sheet.write(workbook, headersOf(kind).input, (index) => at(paidMw, index));
      }
    },
  });
  return { open, review };
}
