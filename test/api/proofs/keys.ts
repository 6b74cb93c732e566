import { expect, test } from 'vitest';
import { openKeyring } from '../../../server/keys/keyring';
import { newPrivateKey, signerOf } from '../../../server/keys/signer';
import { addKey } from '../../../server/keys/store';
import { keyText, receiptText } from '../../../shared/proofs/texts';
import { codeAt, newUser, setUpAuthenticator } from '../../support/accounts';
import { doubtsOf, savedKeys, verifyAs } from '../../support/proofs';
import { iso, type Market, PASSWORD, START, startTestServer } from '../../support/server';
import { runTieline } from '../../support/server-command';
import { bid, closeRace, MINUTE } from './helpers';

const [SECRET, OTHER_SECRET] = ['s'.repeat(32), 'o'.repeat(32)];

export function keyTests(market: Market) {
  async function rotate(secret: string, ...flags: string[]) {
    const env = { DATABASE_URL: market.databaseUrl, TIELINE_SECRET: secret };
    const { exited, output } = runTieline(['rotate-key', ...flags], { env });
    return `${String(await exited)} ${output.stdout}${output.stderr}`;
  }
  const start = (secret?: string) => startTestServer(market.databaseUrl, { clock: market.clock }, { secret });
  const storedKeys = async () =>
    (
      await market.sql<{ key: string | null }>('SELECT "privateKey" AS key FROM "SigningKey" ORDER BY number')
    ).map(({ key }) => key);

  test('after a rotation in mid-auction, a key that was saved before or after it verifies all', async () => {
    const { auctionId, receipt } = await closeRace(market, true);
    const before = await savedKeys(market.anyone);
    const told = await rotate('');
    await market.server.sweeper.sweep();
    const later = await market.sister.submit(auctionId, [bid(1, '1.00')]);
    await market.passGate();
    expect(await savedKeys(market.anyone)).toEqual([receipt.signingKey, later.signingKey]);
    expect(told).toMatch(new RegExp(`^0 .*${later.signingKey}`));
    expect((await storedKeys())[0]).toBeNull();
    expect(doubtsOf(await verifyAs(market.trader, auctionId, receipt))).toEqual([]);
    for (const pinned of [before, [later.signingKey]])
      expect(doubtsOf(await verifyAs(market.auditor, auctionId, undefined, pinned))).toEqual([]);
  });

  test('an unchanged bid keeps its time stamp through a rotation, also on a server that has not seen it yet', async () => {
    const auctionId = await market.publish();
    const first = await market.trader.submit(auctionId, [bid(60, '5.00')]);
    const { databases, vault, clock } = market.server.context;
    const behind = await openKeyring(databases.general, vault, clock);
    await databases.general.$transaction((transaction) => addKey(transaction, vault, START));
    await market.server.sweeper.sweep();
    market.clock.time = START + MINUTE;
    const second = await market.trader.submit(auctionId, [bid(60, '5.00')], 1);
    expect(second.signingKey).not.toBe(first.signingKey);
    expect((await market.trader.call('getLadder', { auctionId })).bids[0]!.timeStamp).toBe(iso(START));
    expect(await behind.hasSigned(databases.general, receiptText(second), second)).toBe(true);
  });

  test('a key that is slipped into the database is not trusted', async () => {
    const { auctionId, receipt } = await closeRace(market, true);
    const privateKey = newPrivateKey();
    const forger = signerOf(privateKey);
    const key = { publicKey: forger.publicKey, createdAt: iso(START), previousKey: receipt.signingKey };
    const { signature } = forger.sign(keyText(key));
    const { signingKey } = market.server.context.databases.general;
    await signingKey.create({ data: { ...key, number: 99, privateKey, signature, endorsement: signature } });
    await market.server.sweeper.sweep();
    await market.passGate();
    expect(doubtsOf(await verifyAs(market.trader, auctionId, receipt))).toEqual([
      expect.stringMatching(/^failed result: .* for which no key that you trust vouches/),
    ]);
    await signingKey.delete({ where: { number: 99 } });
  });

  test('a secret that is set later encrypts what is there, and is needed from then on, unless it is given up', async () => {
    const { client, email, userId } = await newUser(market);
    const appKey = await setUpAuthenticator(client, START);
    const drafter = (await newUser(market)).client;
    const draft = await drafter.call('beginSecondFactor', { body: { password: PASSWORD } });
    const plain = new RegExp([appKey, draft.key, (await storedKeys()).at(-1)].join('|'), 'g');
    const stored = async () => JSON.stringify([await storedKeys(), await market.sql('SELECT * FROM "User"')]);
    expect((await stored()).match(plain)).toHaveLength(3);

    const server = await start(SECRET);
    try {
      expect(await stored()).not.toMatch(plain);
      const body = { email, password: PASSWORD, code: codeAt(appKey, START + 30_000) };
      await market.anyone.on(server.url).call('signIn', { body });
      const next = await drafter.on(server.url).call('beginSecondFactor', { body: { password: PASSWORD } });
      await drafter.on(server.url).call('confirmSecondFactor', { body: { code: codeAt(next.key, START) } });
      expect(await stored()).not.toContain(next.key);
      const receipt = await market.trader.on(server.url).submit(await market.publish(), [bid(1, '1.00')]);
      expect(receipt.signingKey).toBe((await savedKeys(market.anyone)).at(-1));
    } finally {
      await server.stop();
    }
    await expect(start()).rejects.toThrow('are encrypted. Set TIELINE_SECRET');
    await expect(start(OTHER_SECRET)).rejects.toThrow('TIELINE_SECRET does not open the keys');
    expect(await rotate(SECRET, '--secret-lost')).toMatch(/^1 The keys can be read, so no secret is lost/);

    expect(await rotate(OTHER_SECRET, '--secret-lost')).toMatch(
      /^0 .*No earlier key vouches.*2 users must set up/s,
    );
    expect(await market.sql('SELECT "totpKey" FROM "User" WHERE id = $1', [userId])).toEqual([
      { totpKey: null },
    ]);
    await (await start(OTHER_SECRET)).stop();
  });
}
