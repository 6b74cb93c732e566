import { QueryClient } from '@tanstack/react-query';
import * as z from 'zod';
import {
  newSessionSchema,
  serverInfoSchema,
  type Credentials,
  type NewSession,
  type SecondFactor,
  type ServerInfo,
  type User,
} from '../../shared/api/accounts';
import type { ServerEvent } from '../../shared/api/events';
import type { ProviderAnswer } from '../../shared/api/identity-provider';
import type { Receipt } from '../../shared/api/ladders';
import type { Redemption } from '../../shared/api/passwords';
import { Store } from '../store';
import type { PrivateStorage } from '../workbook/host';
import { followChanges } from './change-feed';
import { createClient, isProblem, UnreachableError, type Client } from './client';
import { explainedForDemo } from './demo-refusal';
import { ServerClock } from './server-clock';

// With the server's facts, so that the pane can open its sheets while the server is unreachable.
const signedInSchema = newSessionSchema.omit({ secondFactor: true }).extend({ server: serverInfoSchema });
export type SignedIn = z.infer<typeof signedInSchema>;

const SESSION_KEY = 'session';
const DEMO_ACCOUNTS_KEY = ['server', 'demo-accounts'];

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
  /** As the server last told it. While it is overdue, the user can only set it up. */
  readonly secondFactor = new Store<SecondFactor | null>(null);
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
  /** By auction, the version of the last receipt. Its event is no news. */
  readonly #receipts = new Map<string, number>();
  #stopFollowing: (() => void) | null = null;
  // Replies may overtake each other.
  #checks = 0;
  #lastCheckHeard = 0;

  constructor(
    private readonly origin: string,
    private readonly storage: PrivateStorage,
  ) {
    const call = createClient({
      origin,
      token: () => this.session.get()?.token ?? null,
      onTokenRefused: (token) => this.#expire(token),
    });
    this.call = (name, input) =>
      call(name, input).catch((error: unknown) => {
        if (isProblem(error, 'second-factor-required')) void this.checkSecondFactor();
        throw error;
      });
    this.#begin(storedSession(storage));
  }

  async serverInfo(): Promise<ServerInfo> {
    const server = await this.call('getServer', {});
    this.clock.set(server.now);
    return server;
  }

  async signIn(credentials: Credentials): Promise<void> {
    await this.#adopt(this.call('signIn', { body: credentials })).catch((error: unknown) => {
      throw explainedForDemo(error, credentials, this.cache.getQueryData(DEMO_ACCOUNTS_KEY));
    });
  }

  async signInThroughProvider(answer: ProviderAnswer): Promise<void> {
    const server = await this.serverInfo();
    await this.#adopt(this.call('finishProviderSignIn', { body: answer }), server);
  }

  /** Sets the password of an invitation or a reset, and signs in with it. */
  async redeem(redemption: Redemption): Promise<void> {
    // First, since a link that is used up cannot be tried again.
    const server = await this.serverInfo();
    await this.#adopt(this.call('redeemLink', { body: redemption }), server);
  }

  async #adopt(starting: Promise<NewSession>, known?: ServerInfo): Promise<void> {
    const [server, { secondFactor, ...session }] = await Promise.all([known ?? this.serverInfo(), starting]);
    this.#endOnServer();
    this.#begin({ ...session, server }, secondFactor);
  }

  /** Asks again, and takes up the work that an overdue second factor had stopped. */
  async checkSecondFactor(): Promise<void> {
    const [session, check] = [this.session.get(), ++this.#checks];
    const reply = await this.call('getSession', {}).catch(() => null);
    if (!reply || !session || session !== this.session.get() || check < this.#lastCheckHeard) return;
    this.#lastCheckHeard = check;
    const wasOverdue = this.secondFactor.get()?.isOverdue;
    this.secondFactor.set(reply.secondFactor);
    // The event stream is refused meanwhile, which is no lost connection.
    if (reply.secondFactor.isOverdue) this.isReachable.set(true);
    else if (wasOverdue) this.#follow(session.token);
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

  #begin(session: SignedIn | null, secondFactor: SecondFactor | null = null): void {
    this.close();
    this.previousUser = this.session.get()?.user ?? this.previousUser;
    this.storage.set(SESSION_KEY, session && JSON.stringify(session));
    this.hasExpired.set(false);
    this.isReachable.set(true);
    this.secondFactor.set(secondFactor);
    this.session.set(session);
    // Nothing that one user fetched may be shown to the next.
    void this.cache.resetQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'server' });
    if (session) this.#follow(session.token);
  }

  #follow(token: string): void {
    this.close();
    this.#receipts.clear();
    this.#stopFollowing = followChanges(this.origin, token, {
      onEvent: (event) => this.#apply(event),
      onConnected: () => {
        this.isReachable.set(true);
        void this.checkSecondFactor();
        void this.refetch([]);
      },
      onLost: () => {
        if (!this.secondFactor.get()?.isOverdue) this.isReachable.set(false);
        void this.checkSecondFactor();
      },
      onTokenRefused: () => this.#expire(token),
    });
  }

  #apply(event: ServerEvent): void {
    if (event.type === 'ladder.changed' && this.#receipts.get(event.auctionId) === event.version) return;
    if (event.type === 'clock') this.clock.set(event.now);
    else if (event.type === 'changed') void this.refetch([event.topic]);
    else void this.refetchAuction(event.auctionId);
    if (event.type === 'changed' && event.topic === 'accounts') void this.checkSecondFactor();
  }

  /** Fetches again once, and not also for the ladder's event: just before a gate the server has enough to do. */
  refetchAfter({ auctionId, version }: Receipt): Promise<void> {
    this.#receipts.set(auctionId, version);
    return this.refetchAuction(auctionId);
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
