import { expect, it } from 'vitest';
import { decodeText } from './decode-text';

const TEXT = 'participant,mw\nČez Győr €,5\n';
const bytes = (latin1: string) => Buffer.from(latin1, 'latin1');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 LE with no mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('decodes %s', (_, file) => {
  expect(decodeText(file)).toEqual({ text: TEXT });
});

it('decodes a named code page', () => {
  expect(decodeText(bytes('participant,mw\n\xc8ez Gy\xf5r \x80,5\n'), 'windows-1250')).toEqual({
    text: TEXT,
  });
});

it('assumes a code page where the usual two agree, and says so', () => {
  expect(decodeText(bytes('M\xfcller \x9a \x80'))).toEqual({ text: 'Müller š €', assumed: 'windows-1252' });
});

it.each([
  ['a,b\r\n5,Gy\xf5r AG', 'line 2 has "Győr" in windows-1250 and "Gyõr" in windows-1252'],
  ['\xc3\xa4\xc3\xb6\xc3\xbc\na\xff', 'The file is UTF-8, but line 2 has a broken character'],
  ['PK\x03\x04\x14\x00', 'The file is a workbook (.xlsx, .ods) or a ZIP archive. Save it as "CSV UTF-8"'],
  ['\xd0\xcf\x11\xe0', 'The file is an .xls workbook'],
  ['\x89PNG\r\n\x1a\n\x00', 'The file holds something other than text'],
  ['\xff\xfem\x00w', 'The file is not valid utf-16le, or it was cut short'],
])('refuses %j', (file, message) => {
  expect(() => decodeText(bytes(file))).toThrow(message);
});
