import type { NewFallbackEntry } from '../../../shared/api/fallback';
import { readHours } from '../../../shared/auction/read-bid';
import type { Specification } from '../../../shared/auction/specification';
import { readNumber } from '../../../shared/formats/number';
import { InputError } from '../../../shared/input-error';

export function lineExample({ isHourly, terms }: Specification): string {
  const example = isHourly ? 'hour, MW and price, such as 7 10 5.50' : 'MW and price, such as 10 5.50';
  return example + (terms.allOrNothingAllowed ? '. Add "all" for all or nothing' : '');
}

/** The bids of a form, one a line. Figures that break a rule are kept as they are: the server leaves those out. */
export function readFormLines(specification: Specification, text: string): NewFallbackEntry['bids'] {
  return text.split('\n').flatMap((line, index) => {
    const words = line.split(/[\s;]+/).filter(Boolean);
    if (words.length === 0) return [];
    const allOrNothing = words.at(-1)?.toLowerCase() === 'all';
    if (allOrNothing) words.pop();
    const hours = specification.isHourly ? readHours(words.shift() ?? null) : {};
    const [mw, price] = words.map((word) => readNumber(word));
    if (!hours || words.length !== 2 || mw?.kind !== 'number' || price?.kind !== 'number') {
      throw new InputError('bids', `Line ${index + 1} cannot be read. Give ${lineExample(specification)}`);
    }
    return { ...hours, mw: mw.value, price: words[1] ?? '', ...(allOrNothing && { allOrNothing }) };
  });
}
