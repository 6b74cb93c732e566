import type { Area } from '../menu/area';
import { RegisterScreens } from './RegisterScreens';

export const participantsArea: Area = {
  title: 'Participants',
  detail: 'Registration, papers, admission and cover',
  isFor: ({ company, role }) => company.kind === 'office' && role !== 'administrator',
  Screens: RegisterScreens,
};
