import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import type * as SchemaEngineModule from '@prisma/schema-engine-wasm';
import pg from 'pg';
import { packagePath } from '../server/platform/package-root';

type Bindings = typeof SchemaEngineModule & { __wbg_set_wasm(exports: WebAssembly.Exports): void };

const BINDINGS = '@prisma/schema-engine-wasm/schema_engine_bg';
const CATALOG_CHAR = 18;
const CATALOG_CHAR_ARRAY = 1002;

let loading: Promise<Bindings> | undefined;

/** The files of the schema, as one text. */
export function readSchema(): string {
  const folder = packagePath('prisma', 'schema');
  return readdirSync(folder)
    .map((name) => readFileSync(path.join(folder, name), 'utf8'))
    .join('\n');
}

/** The SQL that takes a database to a Prisma schema. It is empty when they agree. */
export async function sqlToReach(schema: string, databaseUrl: string): Promise<string> {
  const { SchemaEngine } = await (loading ??= loadEngine());
  const pool = new pg.Pool({ connectionString: databaseUrl });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(catalogReader(pool));
    const engine = await SchemaEngine.new(
      { datamodels: [['schema.prisma', schema]] },
      () => undefined,
      adapter,
    );
    const files = [{ path: 'schema.prisma', content: schema }];
    const difference = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return difference.exitCode === 0 ? '' : (difference.stdout ?? '');
  } finally {
    await pool.end();
  }
}

/** Prisma's schema engine as WebAssembly: unlike the native one, it comes with npm and needs no download. */
async function loadEngine(): Promise<Bindings> {
  const bindings = (await import(BINDINGS)) as Bindings;
  const folder = path.dirname(createRequire(import.meta.url).resolve(BINDINGS));
  const { instance } = await WebAssembly.instantiate(
    readFileSync(path.join(folder, 'schema_engine_bg.wasm')),
    {
      './schema_engine_bg.js': bindings as unknown as WebAssembly.ModuleImports,
    },
  );
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings;
}

/**
 * The adapter rejects the type "char", in which PostgreSQL's catalog answers. Such columns go through it
 * labelled as arrays of "char", which it accepts, and get their right type back on the other side.
 */
function catalogReader(pool: pg.Pool): PrismaPg {
  const query = pool.query.bind(pool);
  Object.assign(pool, {
    async query(config: pg.QueryConfig, values?: unknown[]) {
      const result = await query(config, values);
      for (const field of result.fields) {
        if (field.dataTypeID === CATALOG_CHAR) field.dataTypeID = CATALOG_CHAR_ARRAY;
      }
      return result;
    },
  });
  return new (class extends PrismaPg {
    override async connect(): ReturnType<PrismaPg['connect']> {
      const adapter = await super.connect();
      const queryRaw = adapter.queryRaw.bind(adapter);
      adapter.queryRaw = async (statement) => {
        const result = await queryRaw(statement);
        const columnTypes = result.columnTypes.map((type) =>
          type === ColumnTypeEnum.CharacterArray ? ColumnTypeEnum.Character : type,
        );
        return { ...result, columnTypes };
      };
      return adapter;
    }
  })(pool);
}
