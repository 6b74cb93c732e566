import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../../server/platform/package-root';

export interface Command {
  child: ChildProcess;
  /** Standard output and standard error so far. */
  output: { stdout: string; stderr: string };
  /** The exit code, or `null` after a signal. */
  exited: Promise<number | null>;
  /** The address that it prints once it is ready. */
  ready(): Promise<string>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export function scratchFolder(): string {
  return mkdtempSync(path.join(os.tmpdir(), 'tieline-test-'));
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
}

/** Runs the built `tieline` command, which `npm run build` makes. */
export function runTieline(args: string[], options: SpawnOptions = {}, root = packagePath()): Command {
  const child = spawn(process.execPath, [path.join(root, 'dist/server/tieline.js'), ...args], {
    ...options,
    env: { ...process.env, DATABASE_URL: '', ...options.env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout?.on('data', (chunk: Buffer) => (output.stdout += chunk.toString()));
  child.stderr?.on('data', (chunk: Buffer) => (output.stderr += chunk.toString()));
  const exited = new Promise<number | null>((resolve) => child.once('close', resolve));
  const ready = () =>
    new Promise<string>((resolve, reject) => {
      const look = () => {
        const address = /(https?:\/\/[\w.]+:\d+)\S*\n/.exec(output.stdout)?.[1];
        if (address) resolve(address);
      };
      child.stdout?.on('data', look);
      look();
      void exited.then((code) => reject(new Error(`tieline ended with ${String(code)}: ${output.stderr}`)));
    });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  return { child, output, exited, ready, stop };
}
