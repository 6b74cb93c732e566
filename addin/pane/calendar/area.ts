import type { Area } from '../menu/area';

export const calendarArea: Area = { title: 'calendar', detail: '', isFor: () => false, Screens: () => null };
