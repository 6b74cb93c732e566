import { setTimeout as delay } from 'node:timers/promises';
import { diceFor } from '../../../server/demo/dice';
import { type Measurement, median, msText } from '../measure';
import { inParallel } from './http';
import { type Market, seedMarket, withMarket } from './market';
import { lastResultAt, Pane } from './pane';
import { inEverySetting, peakMemory, secondsText } from './settings';
import { checkBook, generatedLadder } from './trader';

const [COMPANIES, STEPS] = [500, 10];
const [WINDOW_MS, MOST_MS] = [10_000, 1_000];

async function rush(market: Market, label: string): Promise<Measurement[]> {
  const { traders, operator, servers } = market;
  const auctionId = market.auctionIds[0]!;
  const ladders = traders.map(({ number }) => generatedLadder(`rush ${number}`, STEPS));
  const panes = traders.map(({ caller }) => new Pane(caller, auctionId));
  // Earlier in the day: every pane has opened the auction, and every other company has sent a first ladder.
  await inParallel(traders, 16, async (trader) => {
    const pane = panes[trader.number]!;
    if (trader.number % 2 === 0)
      await trader.submit(auctionId, generatedLadder(`early ${trader.number}`, STEPS));
    await pane.listen();
    pane.refetch();
  });
  await lastResultAt(panes, 0);

  const dice = diceFor('rush');
  const gate = Date.now() + 200 + WINDOW_MS;
  await market.closeAt(gate);
  const outcomes = await Promise.allSettled(
    traders.map(async (trader, index) => {
      // Timed from when it was due, so that a client that falls behind cannot flatter the server.
      const due = gate - dice.whole(MOST_MS, WINDOW_MS);
      await delay(due - Date.now());
      panes[index]!.refetchAfter(await trader.submit(auctionId, ladders[index]!));
      return Date.now() - due;
    }),
  );
  const times = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
  const refusal = outcomes.find((outcome) => outcome.status === 'rejected');
  if (refusal) console.error(`${label}: ${String(refusal.reason)}`);
  const slow = times.toSorted((a, b) => a - b)[Math.ceil(times.length * 0.99) - 1] ?? Infinity;

  const publishedMs = (await lastResultAt(panes, 1)) - gate;
  const memory = await peakMemory(
    `  Memory, with the result of 120,000 bids after ${secondsText(publishedMs)}`,
    servers,
  );
  await checkBook(operator, auctionId, traders);
  const expected = outcomes.map(({ status }) => (status === 'fulfilled' ? 1 : 0));
  if (panes.some((pane, index) => pane.timesOf('ladder.changed').length !== expected[index]))
    throw new Error('A pane did not hear of its own ladder exactly once, and of no other');
  return [
    {
      what: `${COMPANIES} ladders in the last ${WINDOW_MS / 1000} s, ${label}`,
      target: `all acknowledged, 99% in under ${MOST_MS / 1000} s`,
      measured: `${times.length}, 99% in ${msText(slow)}, half in ${msText(median(times))}`,
      isMet: times.length === COMPANIES && slow < MOST_MS,
    },
    memory,
  ];
}

/** Every company submits just before the gate, while its pane listens and fetches again what it shows. */
export function lastSeconds(): Promise<Measurement[]> {
  return inEverySetting(async ({ postgres, rulebook, serverCount, label }) => {
    const plan = { rulebook, companies: COMPANIES, auctions: 1, offeredMw: 25_000 };
    return withMarket(await seedMarket(postgres, plan), serverCount, (market) => rush(market, label));
  });
}
