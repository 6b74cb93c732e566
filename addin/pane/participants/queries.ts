import type { Participant } from '../../../shared/api/participants';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';
import { useConnection } from '../context';
import { useForm, type Form } from '../parts/use-form';

/** By name. */
export function participantsQuery({ call }: Connection): Query<Participant[]> {
  return {
    queryKey: ['participants', 'all'],
    async queryFn() {
      const pages = await allPages((query) => call('listParticipants', { query }));
      return pages
        .flatMap(({ participants }) => participants)
        .sort((first, second) => first.name.localeCompare(second.name));
    },
  };
}

/** A form that is done only once the screen behind it shows the change. */
export function useChange<Values extends object, Reply>(
  initial: Values | (() => Values),
  send: (values: Values) => Promise<Reply>,
  onDone?: (reply: Reply) => void,
): Form<Values, Reply> {
  const connection = useConnection();
  return useForm(
    initial,
    async (values) => {
      const reply = await send(values);
      await connection.refetch(['participants']);
      return reply;
    },
    onDone,
  );
}
