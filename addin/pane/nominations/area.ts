import type { Area } from '../menu/area';
import { positionArea } from '../position/area';
import { NominationScreens } from './NominationScreens';

export const nominationsArea: Area = {
  title: 'Nominations',
  detail: 'The use of rights by hour, and its deadlines',
  isFor: positionArea.isFor,
  Screens: NominationScreens,
};
