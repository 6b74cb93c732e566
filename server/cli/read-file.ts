import { open, type FileHandle } from 'node:fs/promises';
import { readTable, type TableReading } from '../../shared/formats/tables/read-table';
import { assertFileSize, type Choices } from '../../shared/formats/source';
import type { TableShape } from '../../shared/formats/tables/table';
import { InputError } from '../../shared/input-error';

// A million bids with every column come to less than half of this, even in UTF-16.
const MAX_FILE_MB = 400;

const FOLDER = 'It is a folder. Name a file in it';
const MISSING = 'There is no such file. Check its name and folder';
const FORBIDDEN = 'You may not read it. Check its permissions';
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: FOLDER,
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EBUSY: 'Another program has locked it. Close it there',
};

/** A pipe tells no size in advance, so the limit is also kept while reading. */
async function readAll(file: FileHandle, mostMb: number): Promise<Buffer> {
  const stats = await file.stat();
  if (stats.isDirectory()) throw new InputError('file', FOLDER);
  assertFileSize(stats.size, mostMb);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file.createReadStream({ autoClose: false, highWaterMark: 2 ** 20 })) {
    chunks.push(chunk as Buffer);
    assertFileSize((size += (chunk as Buffer).length), mostMb);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file that the user named. Whatever goes wrong is an `InputError`. */
export async function readInputFile(path: string, mostMb: number = MAX_FILE_MB): Promise<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    return await readAll(file, mostMb);
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new InputError('file', CAUSES[String(error.code)] ?? `It cannot be read: ${error.message}`);
  } finally {
    await file?.close();
  }
}

export async function readTableFile(
  path: string,
  shape: TableShape,
  choices: Choices,
): Promise<TableReading> {
  return readTable({ name: path, bytes: await readInputFile(path) }, shape, choices);
}
