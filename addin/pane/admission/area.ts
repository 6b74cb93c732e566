import type { Area } from '../menu/area';

export const admissionArea: Area = {
  title: 'admission',
  detail: '',
  isFor: () => false,
  Screens: () => null,
};
