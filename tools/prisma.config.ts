import { defineConfig } from 'prisma/config';

// `prisma generate` downloads a schema engine that it never runs, unless it is told of a file to use instead.
if (process.argv.includes('generate')) process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

export default defineConfig({
  schema: '../prisma/schema',
  migrations: { path: '../prisma/migrations' },
  datasource: { url: process.env.DATABASE_URL },
});
