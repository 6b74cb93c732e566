import type { Command } from 'commander';
import type { RotateFlags } from './run';

export function addRotateKeyCommand(program: Command): void {
  program
    .command('rotate-key')
    .description('sign receipts and results with a new key; what the old ones signed stays good')
    .option(
      '--data-dir <folder>',
      'folder of the embedded PostgreSQL, unless DATABASE_URL is set (default: .tieline/server)',
    )
    .option(
      '--secret-lost',
      'give up the signing key and the authenticator keys that a lost TIELINE_SECRET encrypted',
    )
    .action(async (flags: RotateFlags) => (await import('./run')).runRotateKey(flags));
}
