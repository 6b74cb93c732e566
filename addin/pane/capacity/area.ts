import type { Area } from '../menu/area';
import { CapacityScreens } from './CapacityScreens';

export const capacityArea: Area = {
  title: 'Capacity and daily offer',
  detail: 'What each direction can carry, and what is left to auction',
  isFor: ({ role, company }) => company.kind === 'office' && role !== 'administrator',
  Screens: CapacityScreens,
};
