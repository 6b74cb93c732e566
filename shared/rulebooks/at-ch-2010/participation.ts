import type { Participation } from '../../participants/terms';

export const participation: Participation = {};
