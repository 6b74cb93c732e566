import type { Area } from '../menu/area';

export const capacityArea: Area = { title: 'capacity', detail: '', isFor: () => false, Screens: () => null };
