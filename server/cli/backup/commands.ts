import type { Command } from 'commander';
import type { Flags } from '../../platform/settings/settings';
import { dataDirFlag } from '../flags';
import type { RestoreFlags } from './run';

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description('save the whole database to a file, also while the server runs')
    .argument('<file>', 'a new file. It will hold sealed bids and signing keys')
    .addOption(dataDirFlag())
    .action(async (file: string, flags: Flags) => (await import('./run')).runBackup(file, flags));

  program
    .command('restore')
    .description('fill an empty database from a backup, and hold gates and billing')
    .argument('<file>', 'the backup')
    .addOption(dataDirFlag())
    .option('--check', 'only check that the file is whole and that this version knows it')
    .option(
      '--nothing-lost',
      'for a move: no server has run since the backup, so API keys and unsent mail are kept',
    )
    .action(async (file: string, flags: RestoreFlags) => (await import('./run')).runRestore(file, flags));
}
