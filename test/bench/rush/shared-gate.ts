import type { Measurement } from '../measure';
import { inParallel } from './http';
import { type Market, seedMarket, withMarket } from './market';
import { lastResultAt, Pane } from './pane';
import { inEverySetting, peakMemory, secondsText } from './settings';
import { checkBook, generatedLadder } from './trader';

const [AUCTIONS, COMPANIES, MOST_MS] = [40, 500, 5_000];
export const [BIDDERS, STEPS, OFFERED_MW] = [25, 5, 600];

/** Each auction gets 3,000 bids, for about twice its offer. The companies take turns. */
export async function fillBooks({ traders }: Market, auctionIds: readonly string[]) {
  const entries = auctionIds.flatMap((auctionId, index) =>
    Array.from({ length: BIDDERS }, (_, place) => ({
      auctionId,
      trader: traders[(index * BIDDERS + place) % traders.length]!,
    })),
  );
  await inParallel(entries, 16, ({ auctionId, trader }) =>
    trader.submit(auctionId, generatedLadder(`${auctionId} ${trader.number}`, STEPS)),
  );
}

async function closeTogether(market: Market, label: string): Promise<Measurement[]> {
  const { traders, operator, servers, auctionIds } = market;
  await fillBooks(market, auctionIds);
  const panes = traders.map(({ caller }) => new Pane(caller));
  await inParallel(panes, 16, (pane) => pane.listen());
  const gate = Date.now() + 300;
  await market.closeAt(gate);
  const ms = (await lastResultAt(panes, AUCTIONS)) - gate;
  const memory = await peakMemory('  Memory', servers);
  await inParallel(auctionIds, 2, (auctionId) => checkBook(operator, auctionId, traders));
  return [
    {
      what: `${AUCTIONS} auctions of 3,000 bids at one gate, ${label}`,
      target: `published in under ${MOST_MS / 1000} s`,
      measured: secondsText(ms),
      isMet: ms < MOST_MS,
    },
    memory,
  ];
}

/** From the gate until the last of 500 streams has been told of the last result. */
export function sharedGate(): Promise<Measurement[]> {
  return inEverySetting(async ({ postgres, rulebook, serverCount, label }) => {
    const plan = {
      rulebook,
      companies: COMPANIES,
      auctions: AUCTIONS,
      offeredMw: OFFERED_MW,
      isOneDay: rulebook === 'eu-har',
    };
    return withMarket(await seedMarket(postgres, plan), serverCount, (market) =>
      closeTogether(market, label),
    );
  });
}
