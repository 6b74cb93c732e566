import type { Terms } from './terms';

/** The border that a direction crosses: its two areas in alphabetical order. */
export function borderOf(direction: string): string {
  return direction.split('-').sort().join('-');
}

export function directionsOf(borderId: string): [string, string] {
  return [borderId, borderId.split('-').reverse().join('-')];
}

export interface BorderOffices {
  readonly officeId: string;
  readonly officeArea: string;
  readonly partnerId: string | null;
}

/** The office that holds an auction: the one that the rules name, or else the one that set the border up. */
export function holderOf({ officeId, officeArea, partnerId }: BorderOffices, { heldBy }: Terms): string {
  return heldBy === null || heldBy === officeArea ? officeId : (partnerId ?? officeId);
}
