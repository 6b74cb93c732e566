import type { Area } from '../menu/area';

export const offersArea: Area = { title: 'offers', detail: '', isFor: () => false, Screens: () => null };
