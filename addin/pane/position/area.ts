import type { Area } from '../menu/area';

export const positionArea: Area = { title: 'position', detail: '', isFor: () => false, Screens: () => null };
