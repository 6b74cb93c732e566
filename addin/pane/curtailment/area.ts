import type { Area } from '../menu/area';

export const curtailmentArea: Area = {
  title: 'curtailment',
  detail: '',
  isFor: () => false,
  Screens: () => null,
};
