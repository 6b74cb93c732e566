import type { Area } from '../menu/area';
import { SecondaryScreens } from './SecondaryScreens';

export const secondaryArea: Area = {
  title: 'Transfers and resale',
  detail: 'Rights that change hands, and the notice board',
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: SecondaryScreens,
};
