import { ADMISSION_ONLY, type Participation } from '../../participants/terms';

// We know of no minimum amount or rating for a guarantee, so every valid one counts.
export const participation: Participation = {
  ...ADMISSION_ONLY,
  creditLimit: { guarantee: { minimum: '0.00', lowestRating: null } },
};
