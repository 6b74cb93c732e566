import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { IntradayDay } from '../../../shared/api/intraday';
import { hoursKey, hoursRegister } from '../../sheets/intraday/hours';
import { requestsKey, requestsRegister } from '../../sheets/intraday/requests';
import { useConnection, useWorkspace } from '../context';
import { boardQuery } from './queries';

interface Wish {
  readonly sheet: 'hours' | 'requests';
  readonly day: IntradayDay;
}

/** Opens one of a day's sheets, with fresh figures. */
export function useSheets(): UseMutationResult<void, Error, Wish> {
  const connection = useConnection();
  const { registers } = useWorkspace().desk;
  return useMutation({
    mutationFn: async ({ sheet, day: shown }: Wish) => {
      const query = { direction: shown.direction, day: shown.day };
      const { day, requests } = await boardQuery(connection, query).queryFn();
      await (sheet === 'hours'
        ? registers.open(hoursKey(day), hoursRegister(day, requests))
        : registers.open(requestsKey(day), requestsRegister(day, requests)));
    },
  });
}
