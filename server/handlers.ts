import type { RouteTable } from '../shared/api/route';
import type { Caller } from './accounts/sessions';
import type { Handlers } from './platform/http/mount';

/** The handlers of one feature's routes. */
export type ApiHandlers<Table extends RouteTable> = Handlers<Table, Caller>;
