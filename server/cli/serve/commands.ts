import type { Command } from 'commander';
import type { Flags, Mode } from '../../platform/settings/settings';

function addServerCommand(program: Command, name: string, mode: Mode): Command {
  return program
    .command(name)
    .option('--port <number>', 'port to listen on; 0 takes any free one (default: 3000)')
    .option('--data-dir <folder>', `folder of the embedded PostgreSQL (default: .tieline/${mode})`)
    .option('--tls-cert <file>', 'certificate for HTTPS, as PEM')
    .option('--tls-key <file>', "the certificate's key, as PEM")
    .option('--public-url <url>', 'address at which users reach the server, for the manifest and mail')
    .action(async (flags: Flags) => (await import('./run')).runServer(mode, flags));
}

export function addServerCommands(program: Command): void {
  addServerCommand(program, 'demo', 'demo').description(
    'run a demo with generated auctions, on this machine only',
  );
  addServerCommand(program, 'serve', 'server')
    .description('run the server, on DATABASE_URL or else on an embedded PostgreSQL')
    .option('--host <address>', 'address to listen on; 0.0.0.0 is all of them (default: 127.0.0.1)');
}
