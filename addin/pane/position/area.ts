import type { Area } from '../menu/area';
import { PositionScreens } from './PositionScreens';

export const positionArea: Area = {
  title: 'Rights and position',
  detail: 'What is held in each hour, why, and whether it is paid for',
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: PositionScreens,
};
