import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useConnection, useWorkspace } from '../context';
import { ChoiceField } from '../parts/fields';
import { officesQuery } from './queries';

interface Props {
  readonly area: string;
  /** An office's id, or empty for none. */
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly error: string | undefined;
}

export function PartnerField({ area, error, ...field }: Props): ReactElement {
  const { company } = useWorkspace().session.user;
  // No event tells of a new office.
  const offices = useQuery({ ...officesQuery(useConnection()), staleTime: 0 });
  const others = offices.data?.filter(({ id }) => id !== company.id) ?? [];
  return (
    <ChoiceField
      {...field}
      label={`TSO of ${area || 'the other area'}`}
      hint={
        field.value
          ? 'It will act on this border with you, and only it can undo that.'
          : 'Without one, your office holds every auction.'
      }
      error={error ?? offices.error?.message}
      choices={['', ...others.map(({ id }) => id)]}
      describe={(chosen) => others.find(({ id }) => id === chosen)?.name ?? 'Not on this server'}
    />
  );
}
