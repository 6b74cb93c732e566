import { randomUUID } from 'node:crypto';
import { createClient } from '../../addin/sync/client';
import type { NewAuction } from '../../shared/api/auctions';
import type { ApiBid } from '../../shared/api/ladders';

const HOUR_MS = 3_600_000;

/** The other people in a story, who act through the demo's API. */
export async function otherPeople(origin: string) {
  const clientWith = (token: string | null) =>
    createClient({ origin, token: () => token, onTokenRefused: () => undefined });
  const anyone = clientWith(null);
  const { users, password } = await anyone('getDemoAccounts', {});
  const signIn = async (email: string) =>
    clientWith((await anyone('signIn', { body: { email, password } })).token);
  const traders = users.filter((user) => user.role === 'trader');
  const isOurs = (user: (typeof users)[number]) => user.company.id === traders[0]!.company.id;
  const operator = await signIn(users.find((user) => user.role === 'operator')!.email);
  const colleague = await signIn(traders.filter(isOurs)[1]!.email);
  const rival = await signIn(traders.find((user) => !isOurs(user))!.email);

  const submitAs = (call: typeof anyone) => async (auctionId: string, bids: ApiBid[]) => {
    const { version } = await call('getLadder', { auctionId });
    return call('submitLadder', {
      auctionId,
      baseVersion: version,
      idempotencyKey: randomUUID(),
      body: { bids },
    });
  };

  return {
    anyone,
    rivalSubmits: submitAs(rival),
    colleagueSubmits: submitAs(colleague),
    /** What the server holds for the demo trader's company. */
    async binding(auctionId: string) {
      const { version, bids } = await colleague('getLadder', { auctionId });
      return { version, bids: bids.map(({ timeStamp: _timeStamp, ...bid }) => bid) };
    },
    /** An auction whose gate is an hour away. */
    async publish(auction: Omit<NewAuction, 'closesAt'>) {
      const { now } = await anyone('getServer', {});
      const closesAt = new Date(Date.parse(now) + HOUR_MS).toISOString();
      const { id } = await operator('createAuction', { body: { ...auction, closesAt } });
      await operator('publishAuction', { auctionId: id });
      return id;
    },
    async passGate(auctionId: string) {
      await operator('moveDemoClock', { body: { to: (await anyone('getAuction', { auctionId })).closesAt } });
    },
  };
}

export type OtherPeople = Awaited<ReturnType<typeof otherPeople>>;
