import type { DateSystem } from '../../calendar/date-serial';
import { InputError } from '../../input-error';
import { unescapeXml } from '../xml-text';
import { damagedWorkbook, openZip } from './zip';

/** What a number in a cell of some format stands for. */
export type NumberKind = 'number' | 'date' | 'time' | 'percent';

export interface WorkbookParts {
  readonly sheets: readonly { name: string; isHidden: boolean; xml: () => string }[];
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly kinds: readonly NumberKind[];
  readonly dateSystem: DateSystem;
}

const [SPACE, QUOTE, APOSTROPHE, SLASH, COLON, CLOSE, LETTERS] = [32, 34, 39, 47, 58, 62, 65];

/**
 * Visits each tag with the text that follows it; a closing tag's name begins with `/`. A sheet has millions of
 * tags, too many for `readXml`, and this builds no tree that could be deep.
 */
export function scan(xml: string, visit: (name: string, attributes: string, text: string) => void): void {
  for (let start = xml.indexOf('<'), next; start >= 0; start = next) {
    next = xml.indexOf('<', start + 1);
    const limit = next < 0 ? xml.length : next;
    const isClosing = xml.charCodeAt(start + 1) === SLASH;
    let nameStart = start + (isClosing ? 2 : 1);
    // A declaration or a comment.
    if (xml.charCodeAt(nameStart) < LETTERS) continue;
    let nameEnd = nameStart;
    for (
      let code;
      (code = xml.charCodeAt(nameEnd)) > SPACE && code !== SLASH && code !== CLOSE && nameEnd < limit;
      nameEnd++
    )
      if (code === COLON) nameStart = nameEnd + 1;
    let end = nameEnd;
    for (let quote = 0; end < limit; end++) {
      const code = xml.charCodeAt(end);
      if (code === quote) quote = 0;
      else if (quote === 0 && code === CLOSE) break;
      else if (quote === 0 && (code === QUOTE || code === APOSTROPHE)) quote = code;
    }
    if (end >= limit) throw damagedWorkbook();
    const [name, isEmpty] = [xml.slice(nameStart, nameEnd), xml.charCodeAt(end - 1) === SLASH];
    if (!isClosing) visit(name, xml.slice(nameEnd, end), isEmpty ? '' : xml.slice(end + 1, limit));
    if (isClosing || isEmpty) visit(name === 'c' ? '/c' : name === 'v' ? '/v' : `/${name}`, '', '');
  }
}

const patterns = new Map<string, RegExp>();

export function attribute(attributes: string, name: string): string | undefined {
  if (!attributes.includes(name)) return undefined;
  let pattern = patterns.get(name);
  if (!pattern) patterns.set(name, (pattern = new RegExp(`[\\s:]${name} ?= ?(?:"([^"]*)"|'([^']*)')`)));
  const match = pattern.exec(attributes);
  return match ? unescapeXml(match[1] ?? match[2] ?? '') : undefined;
}

export function isSet(attributes: string, name: string): boolean {
  return /^(1|true)$/.test(attribute(attributes, name) ?? '');
}

/** Excel writes a character that XML forbids as `_x000D_`. */
export function cellString(text: string): string {
  return unescapeXml(text).replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function tagsNamed(xml: string, wanted: string): string[] {
  const found: string[] = [];
  scan(xml, (name, attributes) => name === wanted && found.push(attributes));
  return found;
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let [string, isPhonetic] = ['', false];
  scan(xml, (name, _, text) => {
    if (name === 'si') string = '';
    else if (name === 't' && !isPhonetic) string += cellString(text);
    else if (name === '/si') strings.push(string);
    else if (name.endsWith('rPh')) isPhonetic = name === 'rPh';
  });
  return strings;
}

// The numbers of the built-in formats are those of ECMA-376, part 1, 18.8.30.
function kindOf(id: number, code: string | undefined): NumberKind {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'time';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'number';
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|(?<=s)\.0+/gi, '');
  if (symbols.includes('%')) return 'percent';
  if (/[0#?]|general|standard/i.test(symbols)) return 'number';
  return /[dy]|mmm/i.test(symbols) ? 'date' : /[hs]/i.test(symbols) ? 'time' : 'number';
}

function readKinds(xml: string): NumberKind[] {
  const codes = new Map<string | undefined, string | undefined>();
  const kinds: NumberKind[] = [];
  let section = '';
  scan(xml, (name, attributes) => {
    if (/^\/?(numFmts|cellXfs)$/.test(name)) section = name;
    const id = attribute(attributes, 'numFmtId');
    if (section === 'numFmts' && name === 'numFmt') codes.set(id, attribute(attributes, 'formatCode'));
    if (section === 'cellXfs' && name === 'xf') kinds.push(kindOf(Number(id), codes.get(id)));
  });
  return kinds;
}

function decodePart(bytes: Uint8Array | undefined): string {
  const encoding = bytes?.[0] === 0xff ? 'utf-16le' : bytes?.[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const xml = new TextDecoder(encoding).decode(bytes);
  if (!xml.includes('<!')) return xml;
  return xml.replace(/<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)|<!/gs, (found, data?: string) => {
    if (found === '<!')
      throw new InputError('file', 'The workbook declares XML entities, which is not accepted');
    return data?.replaceAll('&', '&amp;').replaceAll('<', '&lt;') ?? '';
  });
}

export function openWorkbook(bytes: Uint8Array): WorkbookParts {
  const unpack = openZip(bytes);
  const part = (path: string | undefined): string => decodePart(path === undefined ? path : unpack(path));
  const linksOf = (folder: string, file: string): { id?: string; type: string; path: string }[] =>
    tagsNamed(part(`${folder}_rels/${file}.rels`), 'Relationship').map((link) => {
      const target = attribute(link, 'Target') ?? '';
      const path = target.startsWith('/') ? target.slice(1) : folder + target.replace(/^\.\//, '');
      return { id: attribute(link, 'Id'), type: attribute(link, 'Type')?.split('/').at(-1) ?? '', path };
    });
  const path = linksOf('', '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = path.endsWith('.xml') ? part(path) : '';
  const cut = path.lastIndexOf('/') + 1;
  const links = linksOf(path.slice(0, cut), path.slice(cut));
  const paths = new Map(links.filter(({ type }) => type === 'worksheet').map((link) => [link.id, link.path]));
  const sheets = tagsNamed(workbook, 'sheet')
    .filter((sheet) => paths.has(attribute(sheet, 'id')))
    .map((sheet) => ({
      name: attribute(sheet, 'name') ?? '',
      isHidden: /hidden/i.test(attribute(sheet, 'state') ?? ''),
      xml: () => part(paths.get(attribute(sheet, 'id'))),
    }));
  if (sheets.length === 0) {
    const problem = 'The file is a ZIP archive, or a workbook other than .xlsx';
    throw new InputError('file', `${problem}. Unpack it, or save it as .xlsx or "CSV UTF-8"`);
  }
  const linked = (wanted: string): string => part(links.find(({ type }) => type === wanted)?.path);
  return {
    sheets,
    strings: readStrings(linked('sharedStrings')),
    kinds: readKinds(linked('styles')),
    dateSystem: isSet(tagsNamed(workbook, 'workbookPr')[0] ?? '', 'date1904') ? 1904 : 1900,
  };
}
