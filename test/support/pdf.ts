import { extractText } from 'unpdf';

// PDF.js adds a method to `Iterator.prototype` as it loads. Node 20 has that prototype, but not the global.
if (!('Iterator' in globalThis)) {
  const prototype: unknown = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  Object.assign(globalThis, { Iterator: { prototype } });
}

/** The text of each page, on one line. */
export async function pdfPages(pdf: Buffer) {
  return (await extractText(new Uint8Array(pdf))).text.map((page) => page.replace(/\s+/g, ' '));
}
