import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { directionsOf } from '../../../shared/rulebooks/border';
import { bordersQuery } from '../borders/queries';
import { useConnection, useWorkspace } from '../context';

/** For an office, those of its own borders. */
export function useDirections(): UseQueryResult<string[]> {
  const isOffice = useWorkspace().session.user.company.kind === 'office';
  return useQuery({
    ...bordersQuery(useConnection()),
    select: (borders) =>
      borders.filter(({ isOwn }) => isOwn || !isOffice).flatMap(({ id }) => directionsOf(id)),
  });
}
