import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { type Receipt, receiptSchema } from '../../shared/api/ladders';
import { type Client, eventually, type Input, type RouteName, versioned } from '../support/server-client';
import type { Bidder, Cluster } from './cluster';

const BUSY_BIDDERS = 6;
const PAUSE_MS = 100;

/** Sends the same request until a server has answered it. No answer, a 502 and a 503 are all that a fault may cause. */
export async function insist(client: Client, name: RouteName, input?: Input, isOver = () => false) {
  for (let repeats = 0; !isOver(); repeats++) {
    const answer = await client
      .send(name, input)
      .then(async (response) => ({ status: response.status, text: await response.text() }))
      .catch(() => null);
    if (answer && answer.status !== 502 && answer.status !== 503) return { ...answer, repeats };
    await delay(PAUSE_MS);
  }
  throw new Error(`${name} was never answered`);
}

/** Listens as a pane does: when the stream ends, it resumes from its last event, on whichever server answers. */
async function follow(client: Client, isOver: () => boolean) {
  const streams = [await client.listen()];
  void (async () => {
    while (!isOver()) {
      const { end, lastId } = streams.at(-1)!;
      if (end) streams.push(...(await client.listen(lastId).then(Array.of, () => [])));
      await delay(PAUSE_MS);
    }
    streams.at(-1)!.close();
  })();
  return () => streams.flatMap((stream) => stream.changes());
}

/** Companies that replace their ladders in a new auction again and again, through the proxy, each with a stream open. */
export async function startLoad(cluster: Cluster) {
  const auctionId = await cluster.publish();
  let [isStopping, isOver, repeats] = [false, false, 0];
  onTestFinished(() => void (isStopping = isOver = true));

  async function keepBidding({ client }: Bidder, receipts: Receipt[]) {
    while (!isStopping) {
      const version = receipts.length;
      const body = { bids: [{ mw: 1, price: `${version + 1}.00` }] };
      const input = { auctionId, body, headers: versioned(version) };
      const answer = await insist(client, 'submitLadder', input, () => isOver);
      repeats += answer.repeats;
      if (answer.text.includes('"gate-closed"')) return;
      if (answer.status >= 300) throw new Error(`A ladder was answered with ${answer.text}`);
      receipts.push(receiptSchema.parse(JSON.parse(answer.text)));
      await delay(PAUSE_MS);
    }
  }

  const faults: unknown[] = [];
  const runs = await Promise.all(
    cluster.bidders.slice(0, BUSY_BIDDERS).map(async (bidder) => {
      const [receipts, events] = [[] as Receipt[], await follow(bidder.client, () => isOver)];
      const ended = keepBidding(bidder, receipts).catch((error: unknown) => void faults.push(error));
      return { ...bidder, receipts, events, ended };
    }),
  );

  /** Waits until every company has had two more ladders acknowledged, so one at least that it sent from now on. */
  async function goesOn() {
    const before = runs.map(({ receipts }) => receipts.length);
    await eventually(() => {
      if (faults.length > 0) return;
      runs.forEach(({ receipts }, index) => expect(receipts.length).toBeGreaterThan(before[index]! + 1));
    });
    expect(faults).toEqual([]);
  }

  /** Ends it. Each acknowledged ladder must be stored, audited and told once, and no other. */
  async function verify() {
    isStopping = true;
    await Promise.all(runs.map(({ ended }) => ended));
    expect(faults).toEqual([]);
    for (const { companyId, receipts, events } of runs) {
      const stored = await cluster.sql(
        `SELECT version, "contentHash", bids->0->>'price' AS price FROM "LadderVersion"
         WHERE "auctionId" = $1 AND "companyId" = $2 ORDER BY version`,
        [auctionId, companyId],
      );
      expect(stored).toEqual(
        receipts.map(({ contentHash }, index) => ({
          version: index + 1,
          contentHash,
          price: `${index + 1}.00`,
        })),
      );
      const told = () =>
        events().filter((event) => event.type === 'ladder.changed' && event.auctionId === auctionId);
      await eventually(() => expect(told()).toMatchObject(receipts.map(({ version }) => ({ version }))));
    }
    const acknowledged = runs.flatMap(({ receipts }) => receipts).length;
    const audited = `SELECT FROM "AuditEntry" WHERE subject = $1 AND action = 'ladder.submitted'`;
    expect(await cluster.sql(audited, [auctionId])).toHaveLength(acknowledged);
    return { acknowledged, repeats };
  }

  await goesOn();
  return { auctionId, runs, goesOn, verify };
}
