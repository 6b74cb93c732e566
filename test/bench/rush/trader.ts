import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { diceFor } from '../../../server/demo/dice';
import type { ApiBid, Receipt } from '../../../shared/api/ladders';
import type { BookPage } from '../../../shared/api/results';
import { priceText } from '../../../shared/units/quantities';
import type { Caller } from './http';

export interface Ladder {
  bids: ApiBid[];
  /** Made beforehand, so that the clients take little of the machine. */
  body: Buffer;
}

/** So many steps in each of 24 hours, at different prices, which is valid under every rulebook that is measured. */
export function generatedLadder(seed: string, steps: number): Ladder {
  const dice = diceFor(seed);
  const bids = Array.from({ length: 24 * steps }, (_, row) => ({
    hour: 1 + Math.floor(row / steps),
    mw: dice.whole(1, 19),
    price: priceText(200 * (row % steps) + dice.whole(1, 200)),
  }));
  return { bids, body: Buffer.from(JSON.stringify({ bids })) };
}

export class Trader {
  /** By auction, the last ladder that the server has acknowledged. */
  readonly acknowledged = new Map<string, { receipt: Receipt; bids: ApiBid[] }>();

  constructor(
    readonly caller: Caller,
    readonly number: number,
  ) {}

  async submit(auctionId: string, { bids, body }: Ladder) {
    const headers = {
      'Content-Type': 'application/json',
      'If-Match': `"${this.acknowledged.get(auctionId)?.receipt.version ?? 0}"`,
      'Idempotency-Key': randomUUID(),
    };
    const receipt = await this.caller.json<Receipt>(`/auctions/${auctionId}/ladder`, headers, body);
    if (receipt.warning) throw new Error(`A receipt came with a warning: ${receipt.warning}`);
    this.acknowledged.set(auctionId, { receipt, bids });
    return receipt;
  }
}

/** The cleared book must hold exactly the last ladder that each trader was acknowledged, bid for bid. */
export async function checkBook(operator: Caller, auctionId: string, traders: readonly Trader[]) {
  const expected = new Map(
    traders
      .flatMap(({ acknowledged }) => acknowledged.get(auctionId) ?? [])
      .map(({ receipt: { companyId, version, contentHash }, bids }) => [
        companyId,
        { version, contentHash, bids },
      ]),
  );
  let cursor: string | null = null;
  do {
    const query: string = cursor ? `?cursor=${encodeURIComponent(cursor)}` : '';
    const page = await operator.json<BookPage>(`/auctions/${auctionId}/book${query}`);
    for (const { company, version, contentHash, bids, barred, amount } of page.ladders) {
      const counted = bids
        .filter(({ dropped }) => !dropped)
        .map(({ hour, mw, price }) => ({ hour, mw, price }));
      const isAsSent = isDeepStrictEqual({ version, contentHash, bids: counted }, expected.get(company.id));
      if (!isAsSent || barred !== null || amount === null)
        throw new Error(`${company.name} was not cleared in ${auctionId} as it was acknowledged`);
      expected.delete(company.id);
    }
    cursor = page.nextCursor;
  } while (cursor);
  if (expected.size > 0) throw new Error(`${auctionId} lacks ${expected.size} acknowledged ladders`);
}
