import type { Area } from '../menu/area';

export const bordersArea: Area = { title: 'borders', detail: '', isFor: () => false, Screens: () => null };
