import type { Area } from '../menu/area';
import { SpreadScreens } from './SpreadScreens';

export const spreadsArea: Area = {
  title: 'Day-ahead prices',
  detail: 'What is paid for rights that are not nominated',
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: SpreadScreens,
};
