import type { RequestHandler } from 'express';
import type { Route } from '../../shared/api/route';
import { authenticate, type Caller } from '../accounts/callers';
import type { Context } from '../platform/context';
import { bearerToken, type Meter } from '../platform/http/mount';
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

export function limitStreams({ databases, clock }: Context, limiter: Limiter): RequestHandler {
  return async (request, response, next) => {
    const { user } = await authenticate(databases.prepared.general, clock, bearerToken(request));
    // Its `close` has passed, and would never give the place back.
    if (response.destroyed) return;
    limiter.count('requests', user.id);
    response.once('close', limiter.holdStream(user.id));
    next();
  };
}
