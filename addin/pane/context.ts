import { createContext, use, useSyncExternalStore, type Context } from 'react';
import type { Desk } from '../sheets/desk/desk';
import type { Store } from '../store';
import type { Connection, SignedIn } from '../sync/connection';
import type { Host } from '../workbook/host';

/** The parts of the pane that the menu leads to. */
export type AreaName =
  | 'offers'
  | 'several-ladders'
  | 'standing-ladders'
  | 'bid-limits'
  | 'position'
  | 'nominations'
  | 'secondary'
  | 'intraday'
  | 'curtailment'
  | 'reconciliation'
  | 'capacity'
  | 'spreads'
  | 'billing'
  | 'invoices'
  | 'books'
  | 'arrears'
  | 'payments'
  | 'calendar'
  | 'borders'
  | 'participants'
  | 'admission'
  | 'documents'
  | 'files'
  | 'notices'
  | 'audit'
  | 'restore'
  | 'users'
  | 'account';

export type Place =
  | { readonly screen: 'auctions'; readonly phase: 'current' | 'past' }
  | { readonly screen: 'auction'; readonly auctionId: string }
  | { readonly screen: 'new-auction' }
  | { readonly screen: 'menu' }
  | { readonly screen: 'area'; readonly area: AreaName };

export const AUCTIONS: Place = { screen: 'auctions', phase: 'current' };
export const MENU: Place = { screen: 'menu' };

/** What every screen of a signed-in user has. */
export interface Workspace {
  readonly session: SignedIn;
  readonly desk: Desk;
  readonly go: (place: Place) => void;
}

export const HostContext: Context<Host | null> = createContext<Host | null>(null);
export const ConnectionContext: Context<Connection | null> = createContext<Connection | null>(null);
export const WorkspaceContext: Context<Workspace | null> = createContext<Workspace | null>(null);

function provided<T>(value: T | null): T {
  if (value === null) throw new Error('A screen is used outside its provider');
  return value;
}

export function useHost(): Host {
  return provided(use(HostContext));
}

export function useConnection(): Connection {
  return provided(use(ConnectionContext));
}

export function useWorkspace(): Workspace {
  return provided(use(WorkspaceContext));
}

export function useStore<T>(store: Store<T>): T {
  return useSyncExternalStore(store.subscribe, store.get);
}
