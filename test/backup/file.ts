import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { backUp } from '../../server/backup/back-up';
import { checkBackup } from '../../server/backup/reader';
import { restore } from '../../server/backup/restore';
import { migrate, readMigrations } from '../../server/platform/database/migrations';
import { sha256 } from '../../server/platform/sha256';
import { connect, sql, waitingForLocks } from '../support/database';
import { issue } from '../support/invoices';
import { pay } from '../support/payments';
import { winRights } from '../support/rights';
import { type Market, START } from '../support/server';
import { eventually } from '../support/server-client';
import { everything, newFile, ordinaryDatabase } from './helpers';

/** What a restore changes on purpose, and what a running server writes by itself. */
const CHANGED = /^(sequence )?(_prisma_migrations|Session|RestoreHold|AuditEntry|Notice|Event)(_\w+_seq)?$/;
const lasting = (all: Record<string, string[]>) =>
  Object.fromEntries(Object.entries(all).filter(([name]) => !CHANGED.test(name)));

const migration = (name: string, text: string) => ({ name, sql: text, checksum: sha256(text) });

export function fileTests(market: Market) {
  let file: string;
  let original: Record<string, string[]>;
  let empty: string;

  beforeAll(async () => {
    market.clock.time = START;
    await winRights(
      market,
      { direction: 'CZ-AT', horizon: 'monthly', delivery: '2027-02' },
      { trader: 10, rival: 5 },
    );
    await pay(market, '1200.00', [await issue(market)]);
    // Lines that look like the end of a table, and a row that is longer than any buffer.
    await market.sql(`INSERT INTO "Mail" (id, "to", subject, text) VALUES (gen_random_uuid(), $1, $2, $3)`, [
      '\\.',
      '\n\\.\n\t\\N\r Žluťoučký 🔌',
      Array.from({ length: 12_000 }, (_, index) => sha256(String(index))).join(''),
    ]);
    await market.server.sweeper.sweep();
    original = await everything(market.databaseUrl);
    await backUp(market.databaseUrl, (file = newFile(market.postgres)));
    empty = await ordinaryDatabase(market.postgres);
  });

  function altered(change: (bytes: Buffer) => Buffer | string) {
    const copy = newFile(market.postgres);
    fs.writeFileSync(copy, change(fs.readFileSync(file)));
    return copy;
  }
  const edited = (change: (text: string) => string) =>
    altered((bytes) => gzipSync(change(gunzipSync(bytes).toString())));
  const resealed = (change: (text: string) => string) =>
    edited((text) => `${change(text.slice(0, -65))}${sha256(change(text.slice(0, -65)))}\n`);

  test('every row, sequence, key and trigger comes back, for a user with no special rights and odd settings', async () => {
    const url = await ordinaryDatabase(market.postgres);
    const database = new URL(url).username;
    await sql(url, `ALTER DATABASE ${database} SET datestyle = 'SQL, DMY'`);
    const second = newFile(market.postgres);
    await restore(url, file, { nothingLost: true }).finally(() =>
      sql(url, `ALTER DATABASE ${database} RESET ALL`),
    );
    const restored = await everything(url);
    expect(original.LadderVersion).toHaveLength(2);
    expect(lasting(restored)).toEqual(lasting(original));
    expect(restored.AuditEntry).toEqual(expect.arrayContaining(original.AuditEntry!));
    expect(restored.Notice).toEqual(expect.arrayContaining(original.Notice!));

    expect((await backUp(url, second)).rowCount).toBe(
      (await backUp(url, newFile(market.postgres))).tables.reduce(
        (sum, { name }) => sum + restored[name]!.length,
        0,
      ),
    );
    await expect(restore(url, file)).rejects.toThrow('The database is not empty');
    expect(await everything(url)).toEqual(restored);
  });

  test('what is committed while a backup runs is wholly left out of it', async () => {
    // The lock stops the backup after its snapshot and before its first row.
    const blocker = await connect(market.databaseUrl);
    await blocker.query('BEGIN; LOCK "DatedRate"');
    const during = newFile(market.postgres);
    const running = backUp(market.databaseUrl, during);
    await eventually(async () => expect(await waitingForLocks(market.databaseUrl)).toBeGreaterThan(0));
    const [before, late] = [
      await market.sql<{ id: string }>('SELECT id FROM "Invoice"'),
      await issue(market),
    ];
    await blocker.end();
    await running;
    const text = gunzipSync(fs.readFileSync(during)).toString();
    expect(text).toContain(before[0]!.id);
    expect(text).not.toContain(late.id);
  });

  test('a backup that is stopped, or of a database that is newer or not ours, leaves no file', async () => {
    const target = path.join(fs.mkdtempSync(path.join(market.postgres.folder, 'failed-')), 'backup');
    await expect(backUp(market.databaseUrl, target, { signal: AbortSignal.abort() })).rejects.toThrow(
      'No backup was made',
    );
    await expect(backUp(empty, target)).rejects.toThrow('holds no Tieline data');
    await expect(
      backUp(market.databaseUrl, target, { migrations: readMigrations().slice(0, -1) }),
    ).rejects.toThrow('comes from a newer version of Tieline');
    expect(fs.readdirSync(path.dirname(target))).toEqual([]);
  });

  test.each<[string, () => string, string]>([
    ['an empty file', () => altered(() => ''), 'is not a Tieline backup|is cut short'],
    ['a text', () => altered(() => '-- PostgreSQL database dump\n'), 'is not a Tieline backup'],
    ['another gzip', () => edited(() => '-- PostgreSQL database dump\n'), 'is not a Tieline backup'],
    ['one that was unpacked', () => altered((bytes) => gunzipSync(bytes)), 'has been unpacked'],
    [
      'one with text after it',
      () => altered((bytes) => Buffer.concat([bytes, Buffer.from('done\n')])),
      'is damaged',
    ],
    ['half of it', () => altered((bytes) => bytes.subarray(0, bytes.length >> 1)), 'is cut short'],
    ['all but its last byte', () => altered((bytes) => bytes.subarray(0, -1)), 'is cut short'],
    ['one without its checksum', () => edited((text) => text.slice(0, -65)), 'is cut short'],
    ['a flipped bit', () => altered((bytes) => bytes.fill(bytes[90_000]! ^ 1, 90_000, 90_001)), 'is damaged'],
    ['an edited price', () => edited((text) => text.replace('"2.00"', '"2.01"')), 'is damaged'],
    ['two in one file', () => altered((bytes) => Buffer.concat([bytes, bytes])), 'is damaged'],
    [
      'a later format',
      () => edited((text) => text.replace('backup 1\n{', 'backup 2\n[')),
      'newer version of Tieline',
    ],
  ])('%s is refused', async (_, make, reason) => {
    await expect(checkBackup(make())).rejects.toThrow(new RegExp(reason));
  });

  test('a restore that fails at its very end, or is from a newer version, leaves the database empty', async () => {
    const newer = resealed((text) =>
      text.replace('"migrations":[', '"migrations":[{"name":"2999_later","checksum":""},'),
    );
    await expect(restore(empty, newer)).rejects.toThrow(/newer version of Tieline .*2999_later.*Upgrade/);
    const orphan = resealed((text) =>
      text.replace(
        `\t${market.companies.A.id}\ttrader@test.example\ttrader\t`,
        `\t${'0'.repeat(32)}\ttrader@test.example\ttrader\t`,
      ),
    );
    await expect(restore(empty, orphan)).rejects.toThrow(/Nothing was restored.*User_companyId_fkey/);
    expect(await everything(empty)).toEqual({});
    const misfit = resealed((text) => text.replace('\tsession.started\t', '\t'));
    await expect(restore(empty, misfit)).rejects.toThrow('Nothing was restored');
    expect(await everything(empty)).toEqual({});
  });

  test('no server starts on a restore that was killed; the next restore redoes it, and migrates it forward', async () => {
    const url = await ordinaryDatabase(market.postgres);
    await sql(
      url,
      `CREATE TABLE _unfinished_restore (); CREATE TYPE "Role" AS ENUM (); CREATE TABLE "User" (role "Role")`,
    );
    await expect(migrate(url)).rejects.toThrow('Run "tieline restore" again');
    const later = [
      migration('2998_role', `ALTER TYPE "Role" ADD VALUE 'analyst'`),
      migration('2999_use', `UPDATE "User" SET role = 'analyst' WHERE role = 'auditor'`),
    ];
    const stranger = resealed((text) =>
      text
        .replace('"tables":[', '"tables":[{"name":"dba_notes","columns":["a"]},')
        .replace('}\n', '}\nnote\n\\.\n'),
    );
    const outcome = await restore(url, stranger, { migrations: [...readMigrations(), ...later] });
    expect(outcome).toMatchObject({ migrated: ['2998_role', '2999_use'], leftOut: ['dba_notes'] });
    expect(await sql(url, `SELECT email FROM "User" WHERE role = 'analyst'`)).toEqual([
      { email: 'auditor@test.example' },
    ]);
    await expect(migrate(url)).rejects.toThrow(/newer version of Tieline .*Upgrade/);
  });
}
