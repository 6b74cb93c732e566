import type { ComponentProps, ReactElement } from 'react';
import { readTime } from '../../../shared/calendar/read-time';
import { TextField } from './fields';

/** The instant that was typed into a form's field, as the API takes it. */
export function typedInstant(text: string, field: string): string {
  return new Date(readTime(text.trim(), field)).toISOString();
}

export function TimeField(props: ComponentProps<typeof TextField>): ReactElement {
  return <TextField hint="Central European time, such as 2027-03-26 09:45" {...props} />;
}
