import type { Area } from '../menu/area';

export const participantsArea: Area = {
  title: 'participants',
  detail: '',
  isFor: () => false,
  Screens: () => null,
};
