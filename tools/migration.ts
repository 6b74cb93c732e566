// Writes the migration that takes the existing ones to prisma/schema/: npm run migration -- NAME
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { migrate } from '../server/platform/database/migrations';
import { packagePath } from '../server/platform/package-root';
import { startEmbeddedPostgres } from '../server/platform/postgres/embedded';
import { readSchema, sqlToReach } from './migration-diff';

async function missingSql(): Promise<string> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tieline-migration-'));
  const postgres = await startEmbeddedPostgres(scratch);
  try {
    await migrate(postgres.url);
    return await sqlToReach(readSchema(), postgres.url);
  } finally {
    await postgres.stop();
    fs.rmSync(scratch, { recursive: true });
  }
}

const name = process.argv[2] ?? '';
if (!/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error('Name the migration in lower case with underscores: npm run migration -- add_rights');
  process.exit(2);
}

const sql = await missingSql();
if (sql) {
  const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const file = packagePath('prisma', 'migrations', `${stamp}_${name}`, 'migration.sql');
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql);
  console.log(`Wrote ${path.relative(process.cwd(), file)}`);
} else {
  console.log('The migrations already match the schema.');
}
