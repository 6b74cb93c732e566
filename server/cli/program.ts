import { Command } from 'commander';
import { packageVersion } from '../platform/package-root';
import type { Flags, Mode } from '../platform/settings/settings';
import { addAccountCommands } from './accounts/commands';
import { addBacktestCommand } from './backtest/command';
import { addBackupCommands } from './backup/commands';
import { addCalendarCommand } from './calendar/command';
import { addClearCommand } from './clear/command';
import { addCurtailCommand } from './curtail/command';
import { addInstalmentsCommand } from './instalments/command';
import { addRotateKeyCommand } from './rotate-key/command';
import { addVerifyCommand } from './verify/command';

function addServerCommand(program: Command, name: string, mode: Mode): Command {
  return program
    .command(name)
    .option('--port <number>', 'port to listen on; 0 takes any free one (default: 3000)')
    .option('--data-dir <folder>', `folder of the embedded PostgreSQL (default: .tieline/${mode})`)
    .option('--tls-cert <file>', 'certificate for HTTPS, as PEM')
    .option('--tls-key <file>', "the certificate's key, as PEM")
    .option('--public-url <url>', 'address at which users reach the server, for the manifest')
    .action(async (flags: Flags) => {
      // Loaded only now, so that the other commands start without Express and Prisma.
      const { runServer } = await import('./serve/run');
      await runServer(mode, flags);
    });
}

/** Every command and flag. */
export function createProgram(): Command {
  const program = new Command('tieline')
    .description('Explicit auctions of cross-border transmission capacity')
    .version(packageVersion())
    .exitOverride();

  addServerCommand(program, 'demo', 'demo').description(
    'run a demo with generated auctions, on this machine only',
  );
  addServerCommand(program, 'serve', 'server')
    .description('run the server, on DATABASE_URL or else on an embedded PostgreSQL')
    .option('--host <address>', 'address to listen on; 0.0.0.0 is all of them (default: 127.0.0.1)');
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
