import type { Market, UserName } from '../../support/server';
import type { Input } from '../../support/server-client';

export type Who = UserName | 'anyone';

/** Who may call a route. Everyone else must be refused, and change nothing. */
export interface Row {
  allowed: readonly Who[];
  /** A request that is in order but for who sends it. It is made once for all who are refused, and anew for each who is not. */
  request?: (market: Market, who: Who) => Input | Promise<Input>;
  /** For a route that ends or changes the caller's own session: each call is made in a new one. */
  usesUpSession?: true;
}

/** One row for each route of a table. */
export type Rows<Table> = Record<keyof Table, Row>;

export const OFFICE: readonly Who[] = ['operator', 'auditor', 'officeFinance', 'officeAdministrator'];
export const TRADERS: readonly Who[] = ['trader', 'colleague', 'rival', 'sister', 'brother'];
export const PARTICIPANTS: readonly Who[] = [...TRADERS, 'finance', 'administrator'];
export const SIGNED_IN: readonly Who[] = [...OFFICE, 'otherOperator', ...PARTICIPANTS];
export const EVERYONE: readonly Who[] = [...SIGNED_IN, 'anyone'];
