import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { npmScript } from '../../tools/set-up.js';

// What `npm run` has set would point npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_local_prefix|package_|lifecycle_)|INIT_CWD)/.test(name),
  ),
);

/** Runs Node to its end, and gives what it printed. */
export async function node(args: string[], cwd: string): Promise<string> {
  return (await promisify(execFile)(process.execPath, args, { cwd, env, maxBuffer: 1e8 })).stdout;
}

export function npm(args: string[], cwd: string): Promise<string> {
  return node([npmScript(), ...args], cwd);
}
