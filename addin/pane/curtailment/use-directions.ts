import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { directionsOf } from '../../../shared/rulebooks/border';
import { rulebooks } from '../../../shared/rulebooks/catalogue';
import { bordersQuery } from '../borders/queries';
import { useConnection, useWorkspace } from '../context';

/** The directions whose rules know curtailment; for an office, those of its own borders. */
export function useDirections(): UseQueryResult<string[]> {
  const isOffice = useWorkspace().session.user.company.kind === 'office';
  return useQuery({
    ...bordersQuery(useConnection()),
    select: (borders) =>
      borders
        .filter(({ isOwn }) => isOwn || !isOffice)
        .filter(({ rulebook }) => rulebooks.find(({ id }) => id === rulebook)?.curtailment)
        .flatMap(({ id }) => directionsOf(id)),
  });
}
