import { InputError } from '../input-error';
import { isAreaEic } from '../participants/eic';

/** The areas of the rulebooks for one border, and others whose codes need no looking up. */
const KNOWN_AREAS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    AL: '10YAL-KESH-----5',
    AT: '10YAT-APG------L',
    BA: '10YBA-JPCC-----D',
    BE: '10YBE----------2',
    BG: '10YCA-BULGARIA-R',
    CH: '10YCH-SWISSGRIDZ',
    CZ: '10YCZ-CEPS-----N',
    DE: '10Y1001A1001A83F',
    DE_LU: '10Y1001A1001A82H',
    FI: '10YFI-1--------U',
    FR: '10YFR-RTE------C',
    GB: '10YGB----------A',
    GR: '10YGR-HTSO-----Y',
    HR: '10YHR-HEP------M',
    HU: '10YHU-MAVIR----U',
    IT: '10YIT-GRTN-----B',
    ME: '10YCS-CG-TSO---S',
    MK: '10YMK-MEPSO----8',
    NL: '10YNL----------L',
    PL: '10YPL-AREA-----S',
    RO: '10YRO-TEL------P',
    RS: '10YCS-SERBIATSOV',
    SI: '10YSI-ELES-----O',
    SK: '10YSK-SEPS-----K',
    XK: '10Y1001C--00100H',
  }),
);

/** The EIC codes of a direction's two areas. */
export interface Domains {
  /** The exporting one. */
  readonly outArea: string;
  readonly inArea: string;
}

export function knownAreaEic(area: string): string | undefined {
  return KNOWN_AREAS.get(area.trim().toUpperCase());
}

/** The short name of an area, or its code if we know none. */
export function areaName(eic: string): string {
  return [...KNOWN_AREAS].find(([, known]) => known === eic)?.[0] ?? eic;
}

/** With no text, the code that we know for the area. */
export function readAreaEic(field: string, area: string, text = ''): string {
  const eic = text.trim().toUpperCase() || knownAreaEic(area);
  if (eic === undefined)
    throw new InputError(field, `Give the EIC code of ${area}: 16 characters, the third a Y`);
  if (isAreaEic(eic)) return eic;
  throw new InputError(field, `"${text}" is not an area's EIC code. Check each of its 16 characters`);
}

/** The codes of a border's two areas, as its operator gives them. */
export function readAreaEics(
  area: string,
  otherArea: string,
  given: { readonly areaEic?: string; readonly otherAreaEic?: string },
): { officeAreaEic: string; otherAreaEic: string } {
  const officeAreaEic = readAreaEic('areaEic', area, given.areaEic);
  const otherAreaEic = readAreaEic('otherAreaEic', otherArea, given.otherAreaEic);
  if (officeAreaEic !== otherAreaEic) return { officeAreaEic, otherAreaEic };
  throw new InputError('otherAreaEic', `That is the code of ${area}. Give the one of ${otherArea}`);
}
