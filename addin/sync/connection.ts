import { QueryClient } from '@tanstack/react-query';
import * as z from 'zod';
import {
  newSessionSchema,
  serverInfoSchema,
  type Credentials,
  type ServerInfo,
  type User,
} from '../../shared/api/accounts';
import type { ServerEvent } from '../../shared/api/events';
import { Store } from '../store';
import type { PrivateStorage } from '../workbook/host';
import { followChanges } from './change-feed';
import { createClient, UnreachableError, type Client } from './client';
import { ServerClock } from './server-clock';

// With the server's facts, so that the pane can open its sheets while the server is unreachable.
const signedInSchema = newSessionSchema.extend({ server: serverInfoSchema });
export type SignedIn = z.infer<typeof signedInSchema>;

const SESSION_KEY = 'session';

function storedSession(storage: PrivateStorage): SignedIn | null {
  try {
    return signedInSchema.parse(JSON.parse(storage.get(SESSION_KEY) ?? ''));
  } catch {
    return null;
  }
}

/** The add-in's one link to its server, shared by the pane and the cell functions. */
export class Connection {
  readonly session = new Store<SignedIn | null>(null);
  /** Whether the server, and not the user, ended the last session. */
  readonly hasExpired = new Store(false);
  readonly isReachable = new Store(true);
  readonly clock = new ServerClock();
  readonly call: Client;
  readonly cache = new QueryClient({
    defaultOptions: {
      queries: {
        // Events say when something is stale.
        staleTime: Infinity,
        retry: (failures, error) => error instanceof UnreachableError && failures < 1,
        networkMode: 'always',
      },
      // By default a command made offline would wait, and go out by itself on reconnecting.
      mutations: { networkMode: 'always' },
    },
  });
  /** Who was signed in before the present user. */
  previousUser: User | undefined;
  #stopFollowing: (() => void) | null = null;

  constructor(
    private readonly origin: string,
    private readonly storage: PrivateStorage,
  ) {
    this.call = createClient({
      origin,
      token: () => this.session.get()?.token ?? null,
      onTokenRefused: (token) => this.#expire(token),
    });
    this.#begin(storedSession(storage));
  }

  async serverInfo(): Promise<ServerInfo> {
    const server = await this.call('getServer', {});
    this.clock.set(server.now);
    return server;
  }

  async signIn(credentials: Credentials): Promise<void> {
    const [server, session] = await Promise.all([
      this.serverInfo(),
      this.call('signIn', { body: credentials }),
    ]);
    this.#endOnServer();
    this.#begin({ ...session, server });
  }

  signOut(): void {
    this.#endOnServer();
    this.#begin(null);
  }

  /** Stops listening, and leaves the session as it is. */
  close(): void {
    this.#stopFollowing?.();
  }

  #endOnServer(): void {
    // If this is lost, the token is still gone from here, and it expires by itself.
    if (this.session.get()) this.call('signOut', {}).catch(() => undefined);
  }

  #expire(token: string): void {
    if (this.session.get()?.token !== token) return;
    this.#begin(null);
    this.hasExpired.set(true);
  }

  #begin(session: SignedIn | null): void {
    this.close();
    this.previousUser = this.session.get()?.user ?? this.previousUser;
    this.storage.set(SESSION_KEY, session && JSON.stringify(session));
    this.hasExpired.set(false);
    this.isReachable.set(true);
    this.session.set(session);
    // Nothing that one user fetched may be shown to the next.
    void this.cache.resetQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'server' });
    if (!session) return;
    this.#stopFollowing = followChanges(this.origin, session.token, {
      onEvent: (event) => this.#apply(event),
      onConnected: () => {
        this.isReachable.set(true);
        void this.refetch([]);
      },
      onLost: () => this.isReachable.set(false),
      onTokenRefused: () => this.#expire(session.token),
    });
  }

  #apply(event: ServerEvent): void {
    if (event.type === 'clock') this.clock.set(event.now);
    else if (event.type === 'changed') void this.refetch([event.topic]);
    else void this.refetchAuction(event.auctionId);
  }

  /** Fetches again whatever is shown of this auction, and the lists that it may be in. */
  async refetchAuction(auctionId: string): Promise<void> {
    await Promise.all([this.refetch(['auction', auctionId]), this.refetch(['auctions'])]);
  }

  /** Fetches again whatever is kept under a key that begins like this one. */
  async refetch(queryKey: readonly string[]): Promise<void> {
    // Invalidating alone would let a first fetch that began before the change stand as fresh.
    await this.cache.cancelQueries({ queryKey });
    await this.cache.invalidateQueries({ queryKey });
  }
}
