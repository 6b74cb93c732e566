import { InputError } from '../input-error';
import { quoted } from './cell';
import { Ambiguity } from './source';

export interface DecodedText {
  readonly text: string;
  /** The code page that was assumed, if the file was not Unicode and none was named. */
  readonly assumed?: string;
}

const SAVE_AS = 'Save it as "CSV UTF-8"';

const OTHER_FORMATS: readonly (readonly [signature: readonly number[], name: string])[] = [
  [[0x50, 0x4b, 0x03, 0x04], 'a workbook (.xlsx, .ods) or a ZIP archive'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'an .xls workbook, or one with a password'],
  [[0x25, 0x50, 0x44, 0x46], 'a PDF'],
  [[0x1f, 0x8b], 'a gzip archive'],
  [[0xff, 0xfe, 0x00, 0x00], 'UTF-32'],
  [[0x00, 0x00, 0xfe, 0xff], 'UTF-32'],
];

const BYTE_ORDER_MARKS: readonly (readonly [mark: readonly number[], encoding: string])[] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

// What Excel calls plain "CSV" is in one of these, on the two sides of our borders.
const [CENTRAL, WESTERN] = ['windows-1250', 'windows-1252'];

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/** Without a mark, UTF-16 shows in the zero that every second byte of Latin text is. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number => head.filter((byte, at) => at % 2 === parity && !byte).length;
  if (zerosAt(1) > head.length / 4) return 'utf-16le';
  return zerosAt(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array, encoding: string): string | null {
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError('encoding', `${quoted(encoding)} is not an encoding. Name one such as ${CENTRAL}`);
  }
  try {
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which lacks € and š.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** A file that is UTF-8 but for a few bytes is in no code page: each would garble the rest. */
function assertNotDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes.subarray(0, 1_000_000));
  const countOf = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const brokenAt = text.indexOf('\ufffd');
  if (brokenAt < 0 || countOf(/[^\p{ASCII}\ufffd]/gu) <= 2 * countOf(/\ufffd/g)) return;
  const line = text.slice(0, brokenAt).split(/\r\n?|\n/).length;
  throw new InputError('file', `The file is UTF-8, but line ${line} has a broken character. Type it again`);
}

/** Takes a code page for granted only where it makes no difference which of the usual two it is. */
function decodeLegacy(bytes: Uint8Array): DecodedText {
  assertNotDamagedUtf8(bytes);
  const [central, western] = [decode(bytes, CENTRAL) ?? '', decode(bytes, WESTERN) ?? ''];
  if (central === western) return { text: western, assumed: WESTERN };
  let at = 0;
  while (central[at] === western[at]) at += 1;
  const before = central.slice(0, at).split(/\r\n?|\n/);
  const start = at - (/\p{L}*$/u.exec(before.at(-1)?.slice(-20) ?? '')?.[0].length ?? 0);
  const word = (text: string): string => quoted(text.slice(start, at + 20).split(/[\s,;|"]/)[0]);
  const readings = `${word(central)} in ${CENTRAL} and ${word(western)} in ${WESTERN}`;
  const problem = `The file is not UTF-8: line ${before.length} has ${readings}`;
  const options = [
    { value: CENTRAL, label: `Central European: ${word(central)}` },
    { value: WESTERN, label: `Western: ${word(western)}` },
  ];
  throw new Ambiguity('encoding', problem, options, 'Name its encoding, or save it as UTF-8');
}

function decodeAny(bytes: Uint8Array, named: string | undefined, remedy: string): DecodedText {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => startsWith(bytes, mark))?.[1];
  const known = marked ?? named ?? unmarkedUtf16(bytes);
  const text = decode(bytes, known ?? 'utf-8');
  if (text !== null) return { text };
  if (known === undefined) return decodeLegacy(bytes);
  throw new InputError('file', `The file is not valid ${known}, or it was cut short. ${remedy}`);
}

/** The text of a file. A byte-order mark counts for more than a named encoding. */
export function decodeText(bytes: Uint8Array, encoding?: string, remedy: string = SAVE_AS): DecodedText {
  const format = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature))?.[1];
  if (format) throw new InputError('file', `The file is ${format}. ${remedy}`);
  const notText = new InputError('file', `The file holds something other than text. ${remedy}`);
  const isMarked = BYTE_ORDER_MARKS.some(([mark]) => startsWith(bytes, mark));
  const mayBeUtf16 = isMarked || encoding !== undefined || unmarkedUtf16(bytes) !== undefined;
  if (!mayBeUtf16 && bytes.includes(0)) throw notText;
  const decoded = decodeAny(bytes, encoding, remedy);
  if (decoded.text.includes('\0')) throw notText;
  return decoded;
}
