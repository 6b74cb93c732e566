import type { Area } from '../menu/area';
import { OwnCompanyScreens } from './OwnCompanyScreens';

export const admissionArea: Area = {
  title: 'Admission and cover',
  detail: 'Your papers, counterparts, guarantees and deposit',
  isFor: ({ company }) => company.kind === 'participant',
  Screens: OwnCompanyScreens,
};
