import { InputError } from '../input-error';
import { borderOf, type BorderOffices, directionsOf, holderOf } from '../rulebooks/border';
import { readDirection, type Rulebook, termsFor } from '../rulebooks/rulebook';

/** The two areas that a rulebook is written for, or `null` if it serves any border. */
export function areasOf({ directions }: Rulebook): string[] | null {
  return directions === 'any' ? null : borderOf(directions[0] ?? '').split('-');
}

export function otherAreaOf(borderId: string, area: string): string {
  return borderId.split('-').find((other) => other !== area) ?? '';
}

function readArea(rulebook: Rulebook, field: string, text: string): string {
  const area = text.trim().toUpperCase();
  const known = areasOf(rulebook);
  if (known?.includes(area) === false) {
    throw new InputError(field, `${rulebook.id} has no area "${text}". Use ${known.join(' or ')}`);
  }
  if (/^[A-Z][A-Z0-9_]{1,11}$/.test(area)) return area;
  const remedy = 'Use 2 to 12 letters, digits or underscores, as in CH or DE_LU';
  throw new InputError(field, `"${text}" is not the code of an area. ${remedy}`);
}

/** The border between a TSO's own area and another, which a rulebook for one border knows by itself. */
export function readBorder(
  rulebook: Rulebook,
  input: { readonly area: string; readonly otherArea?: string },
): { id: string; area: string } {
  const area = readArea(rulebook, 'area', input.area);
  const otherText = input.otherArea ?? areasOf(rulebook)?.find((other) => other !== area);
  if (!otherText) throw new InputError('otherArea', `${rulebook.id} serves any border. Name the other area`);
  const otherArea = readArea(rulebook, 'otherArea', otherText);
  if (otherArea === area) throw new InputError('otherArea', `Both areas are ${area}. Name the other one`);
  return { id: borderOf(readDirection(rulebook, `${area}-${otherArea}`)), area };
}

/** The offices that hold a border's daily auctions. */
export function dailyHolders(rulebook: Rulebook, border: BorderOffices & { readonly id: string }): string[] {
  if (!rulebook.horizons.includes('daily')) return [];
  return directionsOf(border.id).map((direction) => holderOf(border, termsFor(rulebook, direction, 'daily')));
}
