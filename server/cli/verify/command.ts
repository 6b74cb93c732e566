import type { Command } from 'commander';
import type { VerifyFlags } from './run';

const MORE_HELP = `
Exit codes:
  0  verified
  1  a check failed
  2  a file or flag cannot be used
  3  no check failed, but some are open, such as without --keys or --receipt

Example:
  tieline verify evidence.json --keys signing-keys.json`;

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description("check an auction's signed result, with no server")
    .argument('<evidence>', 'the file saved under Verify in the pane, or from /auctions/ID/evidence')
    .option('--keys <file>', "the server's public keys, saved earlier from /signing-keys")
    .option(
      '--receipt <file>',
      'the reply to your last submission, unless the pane has put it in the evidence',
    )
    .option('--json', 'print JSON instead of a table')
    .addHelpText('after', MORE_HELP)
    .action(async (path: string, flags: VerifyFlags) => (await import('./run')).runVerify(path, flags));
}
