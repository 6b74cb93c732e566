import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

// A4, in points.
export const LEFT = 50;
export const WIDTH = 495;
const [TOP, BOTTOM, FOOTER] = [50, 780, 798];

// A PDF's built-in fonts have no č, ř or ő.
const fontFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

const LOOKS = {
  title: ['bold', 18, '#0B3B5C'],
  strong: ['bold', 9, '#1B1B1B'],
  plain: ['regular', 9, '#1B1B1B'],
  label: ['regular', 9, '#595959'],
  small: ['regular', 7.5, '#595959'],
} as const;

export interface Piece {
  readonly text: string;
  /** From the left margin. */
  readonly x?: number;
  readonly width?: number;
  readonly look?: keyof typeof LOOKS;
  readonly align?: 'right';
}

/** Pieces side by side. */
export type Band = readonly Piece[];

/** Pages that are filled from the top, band by band. */
export class Paper {
  readonly #document: PDFKit.PDFDocument;
  #y = TOP;

  constructor(info: PDFKit.DocumentInfo) {
    this.#document = new PDFDocument({
      size: 'A4',
      margin: 0,
      bufferPages: true,
      lang: 'en',
      displayTitle: true,
      info,
    })
      .registerFont('regular', fontFile('DejaVuSansCondensed'))
      .registerFont('bold', fontFile('DejaVuSansCondensed-Bold'));
  }

  fits(bands: readonly Band[], extra = 0): boolean {
    return bands.reduce((y, band) => y + this.#height(band), this.#y + extra) <= BOTTOM;
  }

  newPage(): void {
    this.#document.addPage();
    this.#y = TOP;
  }

  write(...bands: readonly Band[]): this {
    for (const band of bands) {
      for (const piece of band) this.#draw(piece, this.#y);
      this.#y += this.#height(band);
    }
    return this;
  }

  skip(points: number): this {
    this.#y += points;
    return this;
  }

  rule(color = '#DDE1E5'): this {
    const y = this.#y + 2;
    this.#document
      .moveTo(LEFT, y)
      .lineTo(LEFT + WIDTH, y)
      .lineWidth(0.5)
      .stroke(color);
    return this.skip(6);
  }

  finish(footer: string): Promise<Buffer> {
    const { count } = this.#document.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.#document.switchToPage(page);
      this.#draw({ text: footer, width: WIDTH - 80, look: 'small' }, FOOTER);
      this.#draw({ text: `Page ${page + 1} of ${count}`, look: 'small', align: 'right' }, FOOTER);
    }
    this.#document.end();
    return buffer(this.#document);
  }

  #styled({ look = 'plain', x = 0, width = WIDTH - x, align }: Piece): PDFKit.Mixins.TextOptions {
    const [font, size] = LOOKS[look];
    this.#document.font(font).fontSize(size);
    return { width, align, lineGap: 2 };
  }

  #draw(piece: Piece, y: number): void {
    const options = this.#styled(piece);
    this.#document
      .fillColor(LOOKS[piece.look ?? 'plain'][2])
      .text(printable(piece), LEFT + (piece.x ?? 0), y, options);
  }

  #height(band: Band): number {
    return Math.max(
      0,
      ...band.map((piece) => this.#document.heightOfString(printable(piece), this.#styled(piece))),
    );
  }
}

/** A tab or a carriage return, as a pasted address has them, would be drawn as a box. */
function printable({ text }: Piece): string {
  return text
    .normalize()
    .replace(/\r\n?/g, '\n')
    .replace(/(?!\n)\p{Cc}/gu, ' ');
}
