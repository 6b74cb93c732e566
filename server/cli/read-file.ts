import { open, type FileHandle } from 'node:fs/promises';
import { readCsv } from '../../shared/formats/csv';
import { decodeText } from '../../shared/formats/decode-text';
import type { Table, TableShape } from '../../shared/formats/table';
import { InputError } from '../../shared/input-error';

// A million bids with every column come to less than half of this, even in UTF-16.
const MAX_FILE_MB = 400;
const MAX_FILE_BYTES = MAX_FILE_MB * 1_000_000;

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

function assertSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError('file', `The file is larger than ${MAX_FILE_MB} MB. Check that it is the right one`);
}

/** A pipe tells no size in advance, so the limit is also kept while reading. */
async function readAll(file: FileHandle): Promise<Buffer> {
  const stats = await file.stat();
  if (stats.isDirectory()) throw new InputError('file', FOLDER);
  assertSize(stats.size);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file.createReadStream({ autoClose: false, highWaterMark: 2 ** 20 })) {
    chunks.push(chunk as Buffer);
    assertSize((size += (chunk as Buffer).length));
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file that the user named. Whatever goes wrong is an `InputError`. */
export async function readInputFile(path: string): Promise<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    return await readAll(file);
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new InputError('file', CAUSES[String(error.code)] ?? `It cannot be read: ${error.message}`);
  } finally {
    await file?.close();
  }
}

export async function readTableFile(
  path: string,
  encoding: string | undefined,
  shape: TableShape,
): Promise<{ table: Table; notes: string[] }> {
  const { text, assumed } = decodeText(await readInputFile(path), encoding);
  const notes =
    assumed === undefined
      ? []
      : [`The file is not UTF-8, and was read as ${assumed}. If names look wrong, use --encoding`];
  return { table: readCsv(text, shape), notes };
}
