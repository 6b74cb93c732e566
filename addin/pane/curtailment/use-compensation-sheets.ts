import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { Curtailment } from '../../../shared/api/curtailment';
import { monthsOf, readPeriods, spanOfPeriods } from '../../../shared/curtailment/periods';
import { compensationRegister } from '../../sheets/curtailment/compensation';
import { allPages } from '../../sync/all-pages';
import { useConnection, useWorkspace } from '../context';

interface Wish {
  readonly curtailment: Curtailment;
  /** Otherwise the user stays on the sheet where they are. */
  readonly shows: boolean;
}

/** Adds or refreshes the sheet of each month that a curtailment reaches into. */
export function useCompensationSheets(): UseMutationResult<void, Error, Wish> {
  const { call, clock } = useConnection();
  const { desk, session } = useWorkspace();
  const namesHolders = session.user.company.kind === 'office';
  return useMutation({
    // One after the other, so that a click during a refresh cannot add a sheet twice.
    scope: { id: 'compensation sheets' },
    async mutationFn({ curtailment, shows }) {
      const months = monthsOf(spanOfPeriods(readPeriods(curtailment.periods)));
      const filled = [];
      for (const { month } of months) {
        const pages = await allPages((query) => call('listCompensation', { query: { ...query, month } }));
        const lines = pages.flatMap((page) => page.lines);
        if (lines.length === 0) continue;
        const register = compensationRegister({ month, lines, namesHolders, now: clock.now() });
        filled.push(await desk.registers.fill(`compensation ${month}`, register));
      }
      if (shows && filled[0]) await desk.workbook.show(filled[0]);
    },
  });
}
