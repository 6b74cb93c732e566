import type { RouteTable } from '../shared/api/route';
import type { Caller } from './accounts/callers';
import type { Handlers } from './platform/http/mount';

/** The handlers of one feature's routes. */
export type ApiHandlers<Table extends RouteTable> = Handlers<Table, Caller>;

/** For the routes that reply with nothing. */
export const done = (command: Promise<void>): Promise<undefined> => command.then(() => undefined);
