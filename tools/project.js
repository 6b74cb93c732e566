// The files that run before anything is installed are plain JavaScript and import only Node.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/** @param {string[]} segments */
export function inProject(...segments) {
  return join(projectRoot, ...segments);
}

/** A failure that has been explained, or that its message explains, so that it needs no stack trace. */
export class StepFailed extends Error {}

/**
 * Runs Node in the project's root, on this terminal.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>} The exit code.
 */
export function runNode(args, options = {}) {
  const child = spawn(process.execPath, args, { cwd: projectRoot, stdio: 'inherit', ...options });
  // Ctrl-C reaches the child by itself, and a supervisor's signal does not. Either way we outlive it.
  const ignore = () => undefined;
  const terminate = () => child.kill('SIGTERM');
  process.on('SIGINT', ignore).on('SIGTERM', terminate);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code, signal) => {
      process.off('SIGINT', ignore).off('SIGTERM', terminate);
      resolve(code ?? 128 + (signal ? constants.signals[signal] : 0));
    });
  });
}

/**
 * Like `runNode`, for a step that the next one depends on.
 * @param {string} what
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export async function runStep(what, args, options) {
  if ((await runNode(args, options)) !== 0) throw new StepFailed(`${what} did not finish. See above.`);
}

/**
 * Node's arguments for a TypeScript file of the project.
 * @param {string} file
 */
export function typeScript(file) {
  return ['--import', 'tsx', inProject(file)];
}
