import { Inflate } from 'fflate';
import { InputError } from '../../input-error';

const MAX_UNPACKED_MB = 150;
// Deflate expands at most 1,032 times, so one step can overshoot by no more than 17 MB.
const STEP_BYTES = 16_384;
const [END_OF_DIRECTORY, DIRECTORY_ENTRY, IN_ZIP64] = [0x06054b50, 0x02014b50, 0xffffffff];

interface Entry {
  readonly isDeflated: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

export const damagedWorkbook = (): InputError =>
  new InputError('file', 'The workbook is damaged or cut short. Open it in Excel, and save it again');

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  const { length } = bytes;
  for (let at = 0; at < length; at++) crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) if (--end < bytes.length - 66_000) throw damagedWorkbook();
  const entries = new Map<string, Entry>();
  let at = long(end + 16) === IN_ZIP64 ? long(long(end - 12) + 48) : long(end + 16);
  for (let count = 0; long(at) === DIRECTORY_ENTRY && count < 0xffff; count++) {
    const extras = at + 46 + short(at + 28);
    const afterExtras = extras + short(at + 30);
    let wide = extras;
    while (wide < afterExtras && short(wide) !== 1) wide += 4 + short(wide + 2);
    wide -= 4;
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64 ? Number(view.getBigUint64((wide += 8), true)) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    entries.set(name.replaceAll('\\', '/').toLowerCase(), {
      isDeflated: short(at + 10) !== 0,
      checksum: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = afterExtras + short(at + 32);
  }
  return entries;
}

/** In steps, so that it stops as soon as there is more than the archive declared. */
function inflate({ packed, size }: Entry): Uint8Array {
  const unpacked = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length > size) throw damagedWorkbook();
    unpacked.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES)
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  return unpacked;
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw damagedWorkbook();
  }
}

/** Gives an archive's files by name. fflate's own `unzipSync` neither checks them nor stops at a limit. */
export function openZip(bytes: Uint8Array): (name: string) => Uint8Array | undefined {
  const entries = orDamaged(() => readDirectory(bytes));
  let total = 0;
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    if ((total += entry.size) > MAX_UNPACKED_MB * 1_000_000) {
      const problem = `The workbook unpacks to more than ${MAX_UNPACKED_MB} MB`;
      throw new InputError('file', `${problem}. Save the one sheet that you need as "CSV UTF-8"`);
    }
    const content = entry.isDeflated ? orDamaged(() => inflate(entry)) : entry.packed;
    if (crc32(content) !== entry.checksum) throw damagedWorkbook();
    return content;
  };
}
