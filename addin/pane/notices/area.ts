import type { Area } from '../menu/area';

export const noticesArea: Area = { title: 'notices', detail: '', isFor: () => false, Screens: () => null };
