import { quoted } from '../formats/cell';
import { assertFileSize } from '../formats/source';
import { elementsAt, readXml, textAt, type XmlElement } from '../formats/xml';
import { InputError } from '../input-error';
import type { Domains } from './areas';
import {
  type DocumentKind,
  DOCUMENTS,
  ID_LENGTH,
  MAX_SENT_MB,
  NAMESPACE_STEM,
  type Reason,
  REASONS,
} from './codes';
import { Rejection } from './rejection';
import type { Identity } from './write';
import type { Objection } from './write-acknowledgement';

/** Any of the documents that we know, in any version. Its curves are read when they are needed. */
export interface MarketDocument {
  readonly kind: DocumentKind;
  readonly root: XmlElement;
  readonly id: string;
  readonly senderEic: string;
  readonly receiverEic: string;
  readonly series: readonly Series[];
}

/** What its document leaves out is `''`. */
export interface Series extends Domains {
  readonly element: XmlElement;
  readonly id: string;
  readonly businessType: string;
  readonly auctionId: string;
  readonly contract: string;
  readonly quantityUnit: string;
  readonly priceUnit: string;
  readonly currency: string;
}

const KINDS = Object.keys(DOCUMENTS) as DocumentKind[];
const SERIES = ['TimeSeries', 'Bid_TimeSeries', 'Auction_TimeSeries'];

function readSeries(element: XmlElement): Series {
  const unit = (of: string): string =>
    textAt(element, `${of}_Measurement_Unit.name`, `${of}_Measure_Unit.name`);
  return {
    element,
    id: textAt(element, 'mRID'),
    businessType: textAt(element, 'businessType'),
    auctionId: textAt(element, element.name === 'Auction_TimeSeries' ? 'mRID' : 'auction.mRID'),
    contract: textAt(element, 'marketAgreement.type', 'contract_MarketAgreement.type'),
    inArea: textAt(element, 'in_Domain.mRID'),
    outArea: textAt(element, 'out_Domain.mRID'),
    quantityUnit: unit('quantity') || textAt(element, 'measurement_Unit.name'),
    priceUnit: unit('price'),
    currency: textAt(element, 'currency_Unit.name'),
  };
}

export function readDocument(input: Uint8Array | string): MarketDocument {
  const { root, namespace } = readXml(input);
  const kind = KINDS.find((name) => DOCUMENTS[name].root === root.name);
  if (!kind) {
    const known = KINDS.map((name) => DOCUMENTS[name].name).join(', ');
    throw new InputError(
      'file',
      `The file holds ${quoted(root.name)}. Choose one of ENTSO-E's documents: ${known}`,
    );
  }
  const expected = `${NAMESPACE_STEM}${DOCUMENTS[kind].schema}:`;
  if (!namespace.startsWith(expected))
    throw new InputError('file', `The document's namespace must begin ${expected}. Export it again`);
  return {
    kind,
    root,
    id: textAt(root, 'mRID'),
    senderEic: textAt(root, 'sender_MarketParticipant.mRID'),
    receiverEic: textAt(root, 'receiver_MarketParticipant.mRID'),
    series: SERIES.flatMap((name) => elementsAt(root, name)).map(readSeries),
  };
}

export function isId(text: string): boolean {
  return text.length <= ID_LENGTH.long && /^[^\p{Cc}\p{Cs}]+$/u.test(text);
}

/** A document that is sent to an office. Without an id and a revision, no acknowledgement could name it. */
export function readSent(input: Uint8Array | string, kind: 'bids' | 'schedule'): MarketDocument & Identity {
  assertFileSize(input.length, MAX_SENT_MB);
  const document = readDocument(input);
  if (document.kind !== kind)
    throw new InputError(
      'file',
      `This is ENTSO-E's ${DOCUMENTS[document.kind].name}. Send a ${DOCUMENTS[kind].name}`,
    );
  const revision = textAt(document.root, 'revisionNumber');
  if (!isId(document.id))
    throw new InputError('file', `Give the document an mRID of 1 to ${ID_LENGTH.long} characters`);
  if (!/^[1-9]\d{0,2}$/.test(revision))
    throw new InputError('file', 'Give the document a revisionNumber from 1 to 999');
  return { ...document, revision: Number(revision) };
}

/** Refuses an element that is not what it must be. */
export function requireCode(name: string, found: string, wanted: string, reason: string): void {
  if (found === '') throw new Rejection(REASONS.missing, `${name} is missing. It must be ${wanted}`);
  if (found !== wanted) throw new Rejection(reason, `${name} is ${quoted(found)}. It must be ${wanted}`);
}

/** What holds for all that a company sends. An element that we do not know might be a series that would be lost. */
export function requireInOrder({ kind, root, senderEic, series }: MarketDocument, companyEic: string): void {
  requireCode('The type', textAt(root, 'type'), DOCUMENTS[kind].type, REASONS.unprocessable);
  requireCode('The sender', senderEic, companyEic, REASONS.sender);
  requireCode(
    'The subject',
    textAt(root, 'subject_MarketParticipant.mRID') || companyEic,
    companyEic,
    REASONS.sender,
  );
  const stray = root.children.find(
    ({ name, children }) => children.length > 0 && !SERIES.includes(name) && !name.endsWith('.timeInterval'),
  );
  if (stray)
    throw new Rejection(
      REASONS.unprocessable,
      `${quoted(stray.name)} has no place in a ${DOCUMENTS[kind].name}. Check the file against its schema`,
    );
  const seen = new Set<string>();
  for (const { id } of series) {
    if (!isId(id))
      throw new Rejection(
        REASONS.missing,
        `Give series ${seen.size + 1} an mRID of 1 to ${ID_LENGTH.long} characters`,
      );
    if (seen.has(id))
      throw new Rejection(REASONS.seriesConflict, 'Two series have this mRID. Rename one', id);
    seen.add(id);
  }
}

export function reasonsOf(element: XmlElement): Reason[] {
  return elementsAt(element, 'Reason').map((reason) => ({
    code: textAt(reason, 'code'),
    text: textAt(reason, 'text') || undefined,
  }));
}

export interface Verdict {
  readonly isAccepted: boolean;
  /** Those for the whole document come first. */
  readonly reasons: readonly Objection[];
}

/** What an acknowledgement says. */
export function readVerdict({ root }: MarketDocument): Verdict {
  const whole = reasonsOf(root);
  const bySeries = elementsAt(root, 'Rejected_TimeSeries').flatMap((series) =>
    [series, ...elementsAt(series, 'InError_Period')]
      .flatMap(reasonsOf)
      .map((reason) => ({ ...reason, seriesId: textAt(series, 'mRID') })),
  );
  return {
    isAccepted: whole.some(({ code }) => code === REASONS.accepted),
    reasons: [...whole, ...elementsAt(root, 'InError_Period').flatMap(reasonsOf), ...bySeries],
  };
}
