import type { Area } from '../menu/area';

export const accountArea: Area = { title: 'account', detail: '', isFor: () => false, Screens: () => null };
