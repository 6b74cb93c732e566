import { type Domains, knownAreaEic } from '../../shared/entsoe/areas';
import { directionsOf } from '../../shared/rulebooks/border';
import { Refusal } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';

export function areaEicOf(border: Border, area: string): string | null {
  return (
    (area === border.officeArea ? border.officeAreaEic : border.otherAreaEic) ?? knownAreaEic(area) ?? null
  );
}

export function domainsOf(border: Border, direction: string): Domains {
  const [outArea, inArea] = direction.split('-').map((area) => areaEicOf(border, area));
  if (outArea && inArea) return { outArea, inArea };
  throw new Refusal(
    'condition-not-met',
    `The areas of ${border.id} have no EIC codes. Its operator enters them under Borders.`,
  );
}

/** The direction of a border that leads from one area to the other, if any does. */
export function directionBetween(border: Border, { outArea, inArea }: Domains): string | undefined {
  return directionsOf(border.id).find((direction) => {
    const [from, to] = direction.split('-').map((area) => areaEicOf(border, area));
    return from === outArea && to === inArea;
  });
}
