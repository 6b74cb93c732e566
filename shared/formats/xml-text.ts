import { InputError } from '../input-error';
import { quoted } from './cell';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** Resolves XML's five own entities and character numbers, once. There are no others without a DOCTYPE. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#?\w{1,32});/g, (whole, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    const character = isCharacter ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (character !== undefined) return character;
    throw new InputError('file', `The XML has ${quoted(whole)}, which is no character. Export it again`);
  });
}

/** By its content, since a bank's download may have any name. */
export function looksLikeXml(bytes: Uint8Array): boolean {
  const isFiller = (byte: number): boolean => byte <= 0x20 || [0xef, 0xbb, 0xbf, 0xfe, 0xff].includes(byte);
  return bytes.subarray(0, 1000).find((byte) => !isFiller(byte)) === '<'.charCodeAt(0);
}
