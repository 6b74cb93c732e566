import { ADMISSION_ONLY, type Participation } from '../../participants/terms';

export const participation: Participation = {
  ...ADMISSION_ONLY,
  papers: [{ kind: 'seps-agreement', title: 'Grid access agreement with SEPS', purpose: 'To use capacity' }],
};
