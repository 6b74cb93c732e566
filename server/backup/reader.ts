import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip, type Gunzip } from 'node:zlib';
import { errorCode, StartupError } from '../platform/startup-error';
import { type Contents, contentsSchema, END_OF_TABLE, FORMAT, SIGNATURE } from './format';

const NEWLINE = 0x0a;
const GZIP_MAGIC = '\x1f\x8b';
const END = Buffer.from(END_OF_TABLE);
const END_AFTER_ROW = Buffer.from(`\n${END_OF_TABLE}`);

/** Reads a backup from its first line to its last, holding no more of it than its longest row. */
export class BackupReader {
  rowCount = 0;
  readonly #stream: Gunzip;
  readonly #chunks: AsyncIterator<Buffer, undefined>;
  readonly #hash = createHash('sha256');
  /** It always begins with a line. */
  #unread: Buffer = Buffer.alloc(0);
  /** The first bytes of the file itself, which tell why gzip refuses it. */
  #head = '';

  constructor(private readonly file: string) {
    const input = fs.createReadStream(file);
    input.once('data', (chunk) => (this.#head = chunk.toString('latin1').slice(0, SIGNATURE.length)));
    // An error reaches us through the last stream.
    this.#stream = pipeline(input, createGunzip({ chunkSize: 256 * 1024 }), () => undefined);
    this.#chunks = this.#stream[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  async contents(): Promise<Contents> {
    while (this.#unread.length < SIGNATURE.length && (await this.#readMore()));
    if (this.#unread.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE) throw this.#notABackup();
    const format = Number((await this.#line()).slice(SIGNATURE.length));
    if (format > FORMAT) throw newerBackup(`its format is ${format}`);
    const line = await this.#line();
    try {
      return contentsSchema.parse(JSON.parse(line));
    } catch {
      throw this.#damaged();
    }
  }

  /** The rows of the next table, several at a time. */
  async *rows(): AsyncGenerator<Buffer> {
    while (!this.#unread.subarray(0, END.length).equals(END)) {
      const lastOfTable = this.#unread.indexOf(END_AFTER_ROW);
      const length = (lastOfTable >= 0 ? lastOfTable : this.#unread.lastIndexOf(NEWLINE)) + 1;
      if (length === 0) await this.#requireMore();
      else {
        const rows = this.#take(length);
        for (let end = 0; (end = rows.indexOf(NEWLINE, end) + 1) > 0;) this.rowCount++;
        yield rows;
      }
    }
    this.#take(END.length);
  }

  async skipTable(): Promise<void> {
    for (const rows = this.rows(); !(await rows.next()).done;);
  }

  /** Until this has passed, nothing that was read can be trusted. */
  async finish(): Promise<void> {
    const checksum = this.#hash.copy().digest('hex');
    const isSame = (await this.#line()) === checksum;
    if (!isSame || this.#unread.length > 0 || (await this.#readMore())) throw this.#damaged();
  }

  close(): void {
    this.#stream.destroy();
  }

  #take(length: number): Buffer {
    const taken = this.#unread.subarray(0, length);
    this.#unread = this.#unread.subarray(length);
    this.#hash.update(taken);
    return taken;
  }

  async #line(): Promise<string> {
    while (!this.#unread.includes(NEWLINE)) await this.#requireMore();
    return this.#take(this.#unread.indexOf(NEWLINE) + 1)
      .toString()
      .trimEnd();
  }

  async #requireMore(): Promise<void> {
    if (!(await this.#readMore())) throw this.#cutShort();
  }

  async #readMore(): Promise<boolean> {
    const { value } = await this.#chunks.next().catch((error: unknown) => {
      const code = errorCode(error);
      if (code === 'Z_BUF_ERROR') throw this.#cutShort();
      if (!code.startsWith('Z_'))
        throw new StartupError(`${this.file} cannot be read (${code}). Check the path.`, 2);
      if (this.#head === SIGNATURE) throw this.#unpacked();
      throw this.#head.startsWith(GZIP_MAGIC) ? this.#damaged() : this.#notABackup();
    });
    if (value) this.#unread = Buffer.concat([this.#unread, value]);
    return value !== undefined;
  }

  #notABackup(): StartupError {
    return new StartupError(
      `${this.file} is not a Tieline backup. Give a file as "tieline backup" wrote it.`,
    );
  }

  #unpacked(): StartupError {
    return new StartupError(`${this.file} has been unpacked. Pack it again with gzip, and give that file.`);
  }

  #cutShort(): StartupError {
    return new StartupError(`${this.file} is cut short. Copy it again, or use another backup.`);
  }

  #damaged(): StartupError {
    return new StartupError(`${this.file} is damaged. Copy it again, or use another backup.`);
  }
}

export function newerBackup(evidence: string): StartupError {
  return new StartupError(
    `The backup comes from a newer version of Tieline (${evidence}). Upgrade Tieline to restore it.`,
  );
}

export type Summary = Contents & { rowCount: number };

/** Reads all of it, and refuses it unless it is whole. */
export async function checkBackup(file: string): Promise<Summary> {
  const reader = new BackupReader(file);
  try {
    const contents = await reader.contents();
    for (let left = contents.tables.length; left > 0; left--) await reader.skipTable();
    await reader.finish();
    return { ...contents, rowCount: reader.rowCount };
  } finally {
    reader.close();
  }
}
