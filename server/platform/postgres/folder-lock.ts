import { once } from 'node:events';
import { constants } from 'node:fs';
import { open, realpath } from 'node:fs/promises';
import net from 'node:net';
import path from 'node:path';
import { sha256 } from '../sha256';
import { errorCode, StartupError } from '../startup-error';

type Unlock = () => Promise<void>;

export class FolderInUse extends StartupError {}

/** BSD's open(2) flag that takes a lock with the file. Node.js passes it on but has no name for it. */
const O_EXLOCK = 0x20;

/**
 * Claims a data folder for this process. The operating system holds the claim, so it ends with the process,
 * however that ends; a file with a process id in it would outlive a crash and mistake a reused id for its owner.
 */
export async function lockFolder(folder: string): Promise<Unlock> {
  try {
    return await (process.platform === 'darwin' ? lockByFile(folder) : lockByName(folder));
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE' && errorCode(error) !== 'EAGAIN') throw error;
    throw new FolderInUse(
      `Another Tieline server is using the data folder ${folder}. Stop it, or choose another folder with --data-dir.`,
    );
  }
}

async function lockByFile(folder: string): Promise<Unlock> {
  const flags = constants.O_CREAT | constants.O_RDWR | constants.O_NONBLOCK | O_EXLOCK;
  const file = await open(path.join(folder, 'lock'), flags, 0o600);
  return () => file.close();
}

async function lockByName(folder: string): Promise<Unlock> {
  const digest = sha256(await realpath(folder));
  const namespace = process.platform === 'win32' ? '\\\\.\\pipe\\' : '\0';
  const holder = net.createServer((socket) => socket.destroy()).unref();
  await once(holder.listen(`${namespace}tieline-${digest}`), 'listening');
  return async () => {
    await once(holder.close(), 'close');
  };
}
