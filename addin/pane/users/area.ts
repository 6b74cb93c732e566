import type { Area } from '../menu/area';

export const usersArea: Area = { title: 'users', detail: '', isFor: () => false, Screens: () => null };
