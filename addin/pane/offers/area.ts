import type { Area } from '../menu/area';
import { OffersScreen } from './OffersScreen';

export const offersArea: Area = {
  title: 'Offers',
  detail: 'The MW on offer, and maintenance periods',
  isFor: ({ role }) => role === 'operator',
  Screens: OffersScreen,
};
