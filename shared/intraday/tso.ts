import type { BorderOffices } from '../rulebooks/border';

/** The office that acts for an area. One that is alone on the border acts for both. */
export function tsoOf({ officeId, officeArea, partnerId }: BorderOffices, area: string): string {
  return area === officeArea ? officeId : (partnerId ?? officeId);
}
