import type { Admission, Participant, Partnership } from '../../../shared/api/participants';

export type Decision = 'admit' | 'reject' | 'readmit' | 'deregister' | 'approve' | 'drop';

export type BorderTask =
  | { readonly name: 'exclusion' | 'balance-group' | 'new-partnership' }
  | { readonly name: 'decision'; readonly decision: Decision }
  | { readonly name: 'paper'; readonly paper: Admission['papers'][number] }
  | { readonly name: 'confirm-partnership' | 'end-partnership'; readonly partnership: Partnership };

/** What every screen about one company on one border has. */
export interface BorderProps {
  readonly participant: Participant;
  readonly admission: Admission;
  readonly onBack: () => void;
}

export function pathOf({ participant, admission }: BorderProps): { participantId: string; borderId: string } {
  return { participantId: participant.id, borderId: admission.borderId };
}

export function frameOf({ participant, admission, onBack }: BorderProps): {
  subtitle: string;
  onBack: () => void;
} {
  return { subtitle: `${participant.name} on ${admission.borderId}`, onBack };
}
