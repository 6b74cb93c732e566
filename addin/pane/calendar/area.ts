import type { Area } from '../menu/area';
import { CalendarScreens } from './CalendarScreens';

export const calendarArea: Area = {
  title: 'Calendar',
  detail: "The dates of a border's yearly and monthly auctions",
  isFor: () => true,
  Screens: CalendarScreens,
};
