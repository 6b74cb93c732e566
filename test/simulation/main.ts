import { randomInt } from 'node:crypto';
import { Command, InvalidArgumentError, Option } from 'commander';
import { printLines, tableLines } from '../../server/cli/print';
import { startScratchPostgres } from '../support/database';
import { RULEBOOKS } from './model/rulebooks';
import { type Length, LENGTHS } from './plan';
import { type Report, simulate } from './simulate';

function readSeed(text: string) {
  if (/^[\w.-]+$/.test(text)) return text;
  throw new InvalidArgumentError('Use letters, digits, points and hyphens.');
}

const flags = new Command('npm run simulate --')
  .description('Drives the server through a market year, and checks MW and money after each step')
  .addOption(new Option('--rulebook <id...>', 'default: all').choices(RULEBOOKS.map(({ id }) => id)))
  .addOption(
    new Option('--seed <seed...>', 'one run for each; default: a random one').argParser(
      (text, before?: string[]) => [...(before ?? []), readSeed(text)],
    ),
  )
  .addOption(new Option('--length <length>').choices(Object.keys(LENGTHS)).default('year'))
  .option('--trace', 'print each step')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse()
  .opts<{ rulebook?: string[]; seed?: string[]; length: Length; trace?: true }>();

const reports = new Map<string, Report>();
const postgres = await startScratchPostgres();
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => void postgres.stop().finally(() => process.exit(130)));
try {
  for (const seed of flags.seed ?? [String(randomInt(1_000_000))]) {
    for (const rules of RULEBOOKS.filter(({ id }) => flags.rulebook?.includes(id) ?? true)) {
      const [started, databaseUrl] = [performance.now(), await postgres.newDatabase()];
      try {
        const report = await simulate({
          rules,
          seed,
          length: flags.length,
          databaseUrl,
          onStep: flags.trace && console.log,
        });
        const { steps, awardedMwh, invoiced, digest } = report;
        const seconds = Math.round((performance.now() - started) / 1000);
        console.log(
          `${rules.id}, seed ${seed}: ${steps} steps in ${seconds} s, ${awardedMwh} MWh awarded, ${invoiced} EUR invoiced, digest ${digest}`,
        );
        reports.set(`${rules.id} ${seed}`, report);
      } catch (error) {
        console.error(`FAILED ${(error as Error).message}\n`);
        if (flags.trace) console.error((error as Error).cause);
        process.exitCode = 1;
      }
    }
  }
} finally {
  await postgres.stop();
}

const kinds = [...new Set([...reports.values()].flatMap(({ counts }) => Object.keys(counts)))].sort();
const columns = [...reports].map(([heading, { counts }]) => ({
  heading,
  text: (kind: string) => String(counts[kind] ?? 0),
}));
if (reports.size > 0)
  await printLines(process.stdout, [
    '',
    ...tableLines(kinds, [{ heading: 'Happened', text: (kind) => kind }, ...columns]),
  ]);
