import type { Request, RequestHandler, Response } from 'express';
import type { Route } from '../../shared/api/route';
import { authenticate, type Caller } from '../accounts/callers';
import type { Context } from '../platform/context';
import { bearerToken, type Meter } from '../platform/http/mount';
import { Refusal } from '../platform/http/problem';
import type { Limiter } from './limiter';

export const isSubmission = (route: Route): boolean => route.versioned === true || route.document === 'bids';

/**
 * A user is counted by account and never by address, which hundreds may share. Submissions are counted apart, so
 * that a program that reads too eagerly cannot cost its owner a bid.
 */
export function meterRequests(limiter: Limiter): Meter<Caller> {
  return (route, caller, clientAddress) => {
    if (caller) limiter.count(isSubmission(route) ? 'submissions' : 'requests', caller.user.id);
    else limiter.count('anonymous', clientAddress);
  };
}

export function limitPages(limiter: Limiter): RequestHandler {
  return (request, _response, next) => {
    limiter.count('anonymous', request.ip ?? '');
    next();
  };
}

/** Whose event stream this is, with its place held until it closes. `null` if the client has gone meanwhile. */
export async function admitStream(
  { databases, clock }: Context,
  limiter: Limiter,
  request: Request,
  response: Response,
): Promise<Caller | null> {
  const caller = await authenticate(databases.prepared.general, clock, bearerToken(request)).catch(
    (error: unknown) => {
      if (error instanceof Refusal) limiter.count('anonymous', request.ip ?? '');
      throw error;
    },
  );
  // Its `close` has passed, and would never give the place back.
  if (response.destroyed) return null;
  limiter.count('requests', caller.user.id);
  response.once('close', limiter.holdStream(caller.user.id));
  return caller;
}
