import type { ReactElement } from 'react';
import { knownAreaEic } from '../../../shared/entsoe/areas';
import { TextField } from '../parts/fields';

interface Props {
  readonly area: string;
  /** What to call the area while it has no name. */
  readonly or?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly error: string | undefined;
}

export function AreaEicField({ area, or = '', ...field }: Props): ReactElement {
  const known = knownAreaEic(area);
  return (
    <TextField
      label={`EIC code of ${area.trim().toUpperCase() || or}`}
      placeholder={known}
      hint={known && !field.value ? 'Leave it empty to use the one shown' : undefined}
      {...field}
    />
  );
}
