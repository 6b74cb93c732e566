import type { Border } from '../../../shared/api/borders';
import type { DirectedDay, NominationDay, NominationDeadlines } from '../../../shared/api/nominations';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export function takesNominations({ rulebook }: Border): boolean {
  return readRulebook(rulebook).nominations !== null;
}

export function nominationDayQuery({ call }: Connection, query: DirectedDay): Query<NominationDay> {
  return {
    queryKey: ['rights', 'nomination-day', query],
    queryFn: () => call('getNominationDay', { query }),
  };
}

export function deadlinesQuery({ call }: Connection, borderId: string): Query<NominationDeadlines> {
  return {
    queryKey: ['rights', 'deadlines', borderId],
    queryFn: () => call('getNominationDeadlines', { borderId }),
  };
}
