// Loaded with `import()`, since it brings the XML parser.
import { textAt } from '../../../shared/formats/xml';
import { describeSeries, linesOf, type Line, type SeriesFacts } from '../../../shared/entsoe/describe';
import {
  readDocument,
  readVerdict,
  type MarketDocument,
  type Verdict,
} from '../../../shared/entsoe/read-document';
import { takeFile } from '../parts/take-source';

export interface OpenedDocument {
  readonly fileName: string;
  readonly bytes: Uint8Array;
  readonly document: MarketDocument;
  readonly revision: string;
  readonly series: readonly SeriesFacts[];
  readonly lines: readonly Line[];
  /** Only of an acknowledgement. */
  readonly verdict: Verdict | null;
}

export async function openDocument(file: File): Promise<OpenedDocument> {
  const { source } = await takeFile(file);
  const bytes = 'bytes' in source ? source.bytes : new Uint8Array();
  const document = readDocument(bytes);
  return {
    fileName: file.name,
    bytes,
    document,
    revision: textAt(document.root, 'revisionNumber'),
    series: document.series.map(describeSeries),
    lines: linesOf(document),
    verdict: document.kind === 'acknowledgement' ? readVerdict(document) : null,
  };
}

export function verdictOf(acknowledgement: string): Verdict {
  return readVerdict(readDocument(acknowledgement));
}
