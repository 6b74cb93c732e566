import { useState } from 'react';
import type { IntradayRequest, NewIntradayRequest } from '../../../shared/api/intraday';
import { isProblem } from '../../sync/client';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';
import { useForm, type Form } from '../parts/use-form';

/** A form that leaves only once the screen behind it shows what it did. */
export function useCommand<Values extends object>(
  initial: Values,
  send: (values: Values) => Promise<unknown>,
  onDone: () => void,
): Form<Values, unknown> {
  const connection = useConnection();
  return useForm(initial, send, async () => {
    await connection.refetch(['intraday']);
    onDone();
  });
}

/** All attempts from one screen share a key, so trying again after a lost answer never asks twice. */
export function useRequester(): (
  request: Omit<NewIntradayRequest, 'idempotencyKey'>,
) => Promise<IntradayRequest> {
  const { call } = useConnection();
  const [idempotencyKey] = useState(newIdempotencyKey);
  return async (request) => {
    try {
      return await call('requestIntraday', { body: { ...request, idempotencyKey } });
    } catch (cause) {
      if (!isProblem(cause, 'idempotency-key-reused')) throw cause;
      throw new Error('Your first attempt did arrive, with other amounts. Go back to see it.', { cause });
    }
  };
}
