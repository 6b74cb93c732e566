import type { Command } from 'commander';
import { dataDirFlag } from '../flags';
import type { RotateFlags } from './run';

export function addRotateKeyCommand(program: Command): void {
  program
    .command('rotate-key')
    .description('sign receipts and results with a new key; what the old ones signed stays good')
    .addOption(dataDirFlag())
    .option(
      '--secret-lost',
      'give up the signing key and the authenticator keys that a lost TIELINE_SECRET encrypted',
    )
    .action(async (flags: RotateFlags) => (await import('./run')).runRotateKey(flags));
}
