import type { Area } from '../menu/area';
import { BorderScreens } from './BorderScreens';

export const bordersArea: Area = {
  title: 'Borders',
  detail: 'Rulebooks, second TSOs and daily auctions',
  isFor: ({ role }) => role === 'operator',
  Screens: BorderScreens,
};
