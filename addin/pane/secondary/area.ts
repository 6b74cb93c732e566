import type { Area } from '../menu/area';

export const secondaryArea: Area = {
  title: 'secondary',
  detail: '',
  isFor: () => false,
  Screens: () => null,
};
