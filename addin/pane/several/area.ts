import type { Area } from '../menu/area';

export const severalLaddersArea: Area = {
  title: 'several-ladders',
  detail: '',
  isFor: () => false,
  Screens: () => null,
};
