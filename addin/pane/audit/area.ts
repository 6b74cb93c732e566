import type { Area } from '../menu/area';

export const auditArea: Area = { title: 'audit', detail: '', isFor: () => false, Screens: () => null };
