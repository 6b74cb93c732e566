import type { Command } from 'commander';
import { dataDirFlag } from '../flags';
import type { OperatorFlags, ResetFlags } from './run';

function onDatabase(command: Command): Command {
  return command
    .addOption(dataDirFlag())
    .option('--public-url <url>', 'address for the link (default: that of the server when it last started)');
}

/** Neither takes a password, which would stay in the shell's history: each prints a link for choosing one. */
export function addAccountCommands(program: Command): void {
  onDatabase(
    program
      .command('add-operator')
      .description('invite an operator, and create their auction office if it is new')
      .requiredOption('--eic <code>', "the EIC code of the office's TSO")
      .option('--office <name>', "the office's name, if it is new")
      .requiredOption('--name <name>', "the operator's name")
      .requiredOption('--email <address>', 'the address with which the operator will sign in'),
  ).action(async (flags: OperatorFlags) => (await import('./run')).runAddOperator(flags));

  onDatabase(
    program
      .command('reset-password')
      .description('print a reset link for a user who is locked out, and tell their company')
      .requiredOption('--email <address>', "the user's address")
      .option('--clear-second-factor', 'also forget their authenticator app'),
  ).action(async (flags: ResetFlags) => (await import('./run')).runResetPassword(flags));
}
