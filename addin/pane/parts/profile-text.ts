import type { Profile } from '../../../shared/formats/mw/mw-profile';
import { withThousands } from '../../../shared/units/quantities';

/** `Hours 1–6: 40 MW · 7: nothing · 8–24: 60 MW`, so that a shifted or missing hour shows. */
export function profileText(profile: Profile): string {
  const figure = (mw: number | null): string => (mw === null ? 'nothing' : `${withThousands(mw)} MW`);
  if (profile.length === 1) return figure(profile[0] ?? null);
  let first = 1;
  const runs = profile.flatMap((mw, index) => {
    if (mw === profile[index + 1]) return [];
    const hours = first === index + 1 ? `${first}` : `${first}–${index + 1}`;
    first = index + 2;
    // No line breaks between an hour and its MW.
    return `${hours}: ${figure(mw)}`.replaceAll(' ', '\u00a0');
  });
  return `Hours ${runs.join(' · ')}`;
}
