import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { InputError } from '../../../shared/input-error';
import { ProblemError } from '../../sync/client';

export interface Form<Values, Reply> {
  readonly values: Values;
  readonly change: (changes: Partial<Values>) => void;
  /** The props of the field for one value. It shows the error that names it, ours or the server's. */
  readonly field: <Name extends keyof Values & string>(
    name: Name,
  ) => { value: Values[Name]; onChange: (value: Values[Name]) => void; error: string | undefined };
  readonly submit: () => void;
  readonly isBusy: boolean;
  /** An error that no field shows. */
  readonly error: Error | null;
  readonly reply: Reply | undefined;
}

function fieldErrors(error: Error | null): readonly { field: string; message: string }[] {
  if (error instanceof InputError) return [error];
  return (error instanceof ProblemError && error.problem.errors) || [];
}

/** A form whose values are named like the request's fields. What was typed stays when it is refused. */
export function useForm<Values extends object, Reply>(
  initial: Values | (() => Values),
  send: (values: Values) => Promise<Reply>,
  onDone?: (reply: Reply) => unknown,
): Form<Values, Reply> {
  const [values, setValues] = useState(initial);
  // Nothing is kept once the form has gone, since it may hold a password.
  const sending = useMutation({
    gcTime: 0,
    mutationFn: async () => send(values),
    onSuccess: (reply) => onDone?.(reply),
  });
  const errors = fieldErrors(sending.error);
  const change = (changes: Partial<Values>): void => setValues((before) => ({ ...before, ...changes }));
  return {
    values,
    change,
    field: (name) => ({
      value: values[name],
      onChange: (value) => setValues((before) => ({ ...before, [name]: value })),
      error: errors.find(({ field }) => field === name)?.message,
    }),
    submit: () => {
      if (!sending.isPending) sending.mutate();
    },
    isBusy: sending.isPending,
    error: errors.length > 0 && errors.every(({ field }) => field in values) ? null : sending.error,
    reply: sending.data,
  };
}
