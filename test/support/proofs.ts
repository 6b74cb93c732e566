import { expect } from 'vitest';
import type { Receipt } from '../../shared/api/ladders';
import { type Report, verify } from '../../shared/proofs/verify';
import { emailOf, type Market, PASSWORD } from './server';
import type { Client } from './server-client';

export async function savedKeys(client: Client) {
  return (await client.call('listSigningKeys')).keys.map(({ publicKey }) => publicKey);
}

/** What this user finds: with the key of their own receipt if they have one, else with those published now. */
export async function verifyAs(client: Client, auctionId: string, keptReceipt?: Receipt, pinned?: string[]) {
  const evidence = await client.call('getEvidence', { auctionId });
  const keys = pinned ?? (keptReceipt ? [keptReceipt.signingKey] : await savedKeys(client));
  return verify(evidence.scope === 'bidder' ? { ...evidence, keptReceipt } : evidence, keys);
}

/** The checks that failed or are open, as `failed ladders: …`. */
export function doubtsOf({ findings }: Report) {
  return findings
    .filter(({ status }) => status === 'failed' || status === 'open')
    .map(({ status, check, detail }) => `${status} ${check}: ${detail}`);
}

/** For the end of a file: however its ladders were made, the auditor finds no fault with any result. */
export async function expectResultsToReplay(market: Market) {
  const cleared = await market.sql<{ id: string }>(
    `SELECT DISTINCT id FROM "Auction" JOIN "Award" ON "auctionId" = id WHERE state = 'cleared' AND "officeId" = $1`,
    [market.companies.OFFICE.id],
  );
  expect(cleared).not.toEqual([]);
  // An earlier test may have moved the clock past the end of the session.
  const auditor = await market.anyone.signIn(emailOf('auditor'), PASSWORD);
  for (const { id } of cleared) {
    const report = await verifyAs(auditor, id);
    expect([report.scope, ...doubtsOf(report)], id).toEqual(['auditor']);
  }
}
