import type { Area } from '../menu/area';

export const nominationsArea: Area = {
  title: 'nominations',
  detail: '',
  isFor: () => false,
  Screens: () => null,
};
