import { Command } from 'commander';
import { packageVersion } from '../platform/package-root';
import { addAccountCommands } from './accounts/commands';
import { addBacktestCommand } from './backtest/command';
import { addBackupCommands } from './backup/commands';
import { addCalendarCommand } from './calendar/command';
import { addClearCommand } from './clear/command';
import { addCurtailCommand } from './curtail/command';
import { addInstalmentsCommand } from './instalments/command';
import { addRotateKeyCommand } from './rotate-key/command';
import { addServerCommands } from './serve/commands';
import { addVerifyCommand } from './verify/command';

/** Every command and flag. A command imports its work only when it runs, so none loads what only another needs. */
export function createProgram(): Command {
  const program = new Command('tieline')
    .description('Explicit auctions of cross-border transmission capacity')
    .version(packageVersion())
    .exitOverride();

  addServerCommands(program);
  addAccountCommands(program);
  addBackupCommands(program);
  addRotateKeyCommand(program);
  addClearCommand(program);
  addVerifyCommand(program);
  addCurtailCommand(program);
  addCalendarCommand(program);
  addInstalmentsCommand(program);
  addBacktestCommand(program);

  return program;
}
