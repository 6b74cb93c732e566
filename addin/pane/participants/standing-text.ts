import type { Admission, Participant } from '../../../shared/api/participants';
import { counted } from '../../wording';

/** What holds a company back on a border, or waits for someone. */
export function openPoints({
  status,
  papers,
  proposedExclusion,
  lacksGuarantee,
  partnerships,
}: Admission): string[] {
  if (status !== 'registered' && status !== 'admitted') return [];
  const missing = papers.filter(({ isNeededToBid, receivedOn }) => isNeededToBid && !receivedOn).length;
  return [
    proposedExclusion && 'exclusion proposed',
    missing > 0 && `${counted(missing, 'paper')} missing`,
    lacksGuarantee && 'guarantee missing',
    partnerships.some(({ awaits }) => awaits === 'participant') && 'a partnership to confirm',
  ].filter((point) => typeof point === 'string');
}

/** `admitted on AT-CH, AT-SI; excluded on HU-SK`. */
export function bordersByStatus({ admissions }: Participant): string {
  return [...new Set(admissions.map(({ status }) => status))]
    .map(
      (status) =>
        `${status} on ${admissions.flatMap((it) => (it.status === status ? it.borderId : [])).join(', ')}`,
    )
    .join('; ');
}

export function awaitsOffice({ admissions }: Participant): string | undefined {
  if (admissions.some(({ proposedExclusion }) => proposedExclusion?.isOwn === false)) return 'To approve';
  return admissions.some(({ status }) => status === 'registered') ? 'To admit' : undefined;
}
