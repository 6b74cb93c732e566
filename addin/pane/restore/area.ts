import type { Area } from '../menu/area';
import { RestoreScreens } from './RestoreScreens';

export const restoreArea: Area = {
  title: 'Restore',
  detail: 'Resume gates and billing after a restore from a backup',
  isFor: ({ company, role }) => company.kind === 'office' && role !== 'administrator',
  Screens: RestoreScreens,
};
