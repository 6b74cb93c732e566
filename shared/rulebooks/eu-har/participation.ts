import { ADMISSION_ONLY, type Participation } from '../../participants/terms';

export const participation: Participation = ADMISSION_ONLY;
