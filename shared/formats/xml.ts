import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../input-error';
import { withThousands } from '../units/quantities';
import { decodeText } from './decode-text';
import { assertFileSize } from './source';
import { unescapeXml } from './xml-text';

export const MAX_XML_MB = 20;
const MAX_DEPTH = 40;
const MAX_ELEMENTS = 600_000;
const MAX_TAG_LENGTH = 10_000;

/** Names have no prefix, so a document reads the same however it declares its namespaces. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** Its own text, trimmed, and never turned into a number. */
  readonly text: string;
}

export interface XmlDocument {
  readonly root: XmlElement;
  /** Of the root. It tells the kind of document and its version. */
  readonly namespace: string;
}

const refusal = (message: string): InputError => new InputError('file', message);
const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

/** One quick pass before the parser sees anything. Without a DOCTYPE there is no entity to expand or fetch. */
function assertHarmless(text: string): void {
  let [depth, elements] = [0, 0];
  const tag = /<(?:[^<>"']|"[^<"]*"|'[^<']*')*>/y;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const [, closer] = SKIPPED.find(([opener]) => text.startsWith(opener, at)) ?? [];
    if (closer) {
      at = text.indexOf(closer, at + 2);
      if (at < 0) throw refusal('The XML is cut short. Export it again');
      continue;
    }
    if (text[at + 1] === '!')
      throw refusal('The XML has a DOCTYPE or declares entities, which is not accepted. Remove that part');
    tag.lastIndex = 0;
    const [found] = tag.exec(text.slice(at, at + MAX_TAG_LENGTH)) ?? [];
    if (!found) {
      const line = text.slice(0, at).split('\n').length;
      throw refusal(`The XML is damaged or cut short: a tag in line ${line} does not end. Export it again`);
    }
    if (found[1] === '/') depth -= 1;
    else [depth, elements] = [depth + (found.endsWith('/>') ? 0 : 1), elements + 1];
    if (depth > MAX_DEPTH)
      throw refusal(`The XML is nested more than ${MAX_DEPTH} deep. Check that it is the right file`);
    if (elements > MAX_ELEMENTS)
      throw refusal(`The XML has more than ${withThousands(MAX_ELEMENTS)} elements. Export a shorter period`);
  }
  if (depth > 0) throw refusal('The XML is cut short, or an element is never closed. Export it again');
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  cdataPropName: '#cdata',
});

type Node = Readonly<Record<string, unknown>>;
const nameOf = (node: Node): string => Object.keys(node).find((key) => key !== ':@') ?? '#text';
const attributesOf = (node: Node): Record<string, string> => (node[':@'] ?? {}) as Record<string, string>;
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function toElement(node: Node): XmlElement {
  const name = nameOf(node);
  const children: XmlElement[] = [];
  let text = '';
  for (const inner of node[name] as Node[]) {
    const kind = nameOf(inner);
    if (kind === '#text') text += unescapeXml(String(inner[kind]));
    else if (kind === '#cdata') text += (inner[kind] as Node[]).map((part) => part['#text']).join('');
    else children.push(toElement(inner));
  }
  const attributes = Object.entries(attributesOf(node))
    .filter(([key]) => !key.startsWith('xmlns'))
    .map(([key, value]) => [localName(key), unescapeXml(value).trim()] as const);
  return { name: localName(name), attributes: Object.fromEntries(attributes), children, text: text.trim() };
}

function decodeXml(bytes: Uint8Array, encoding: string | undefined): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // An editor that saves a file anew leaves its declaration as it was, so the bytes count for more.
  const isUtf8 = !new TextDecoder().decode(bytes).includes('\ufffd');
  const named = isUtf8 || /^utf/i.test(declared ?? '') ? undefined : declared;
  return decodeText(bytes, encoding ?? named, 'Export it again as XML').text;
}

function parseNodes(text: string): Node[] {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- its successor is a package of its own
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const cause = verdict.err.msg.slice(0, 120).replace(/\.$/, '');
    throw refusal(`The XML is damaged in line ${verdict.err.line}: ${cause}. Export it again`);
  }
  try {
    return parser.parse(text) as Node[];
  } catch (error) {
    throw refusal(`The XML cannot be read: ${String(error).slice(0, 120)}`);
  }
}

/** The one reader of XML from outside. Whatever is wrong with it is an `InputError`. */
export function readXml(input: Uint8Array | string, encoding?: string): XmlDocument {
  assertFileSize(input.length, MAX_XML_MB);
  const text = (typeof input === 'string' ? input : decodeXml(input, encoding)).trim();
  if (!text.startsWith('<')) throw refusal(text ? 'The file is not XML' : 'The file is empty');
  assertHarmless(text);
  const [node, second] = parseNodes(text).filter((each) => !nameOf(each).startsWith('#'));
  if (!node || second) throw refusal('The file must hold exactly one XML document. Export it again');
  const prefix = /^(.*):/.exec(nameOf(node))?.[1];
  return { root: toElement(node), namespace: attributesOf(node)[prefix ? `xmlns:${prefix}` : 'xmlns'] ?? '' };
}

/** Every element at a path of names below this one, such as `NtryDtls/TxDtls`. */
export function elementsAt(element: XmlElement | undefined, path: string): XmlElement[] {
  let found = element ? [element] : [];
  for (const step of path.split('/'))
    found = found.flatMap(({ children }) => children.filter(({ name }) => name === step));
  return found;
}

/** The text at the first of these paths that has any, or `''`. */
export function textAt(element: XmlElement | undefined, ...paths: string[]): string {
  for (const path of paths) {
    const text = elementsAt(element, path)[0]?.text;
    if (text) return text;
  }
  return '';
}
