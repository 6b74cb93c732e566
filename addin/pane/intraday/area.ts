import type { Area } from '../menu/area';

export const intradayArea: Area = { title: 'intraday', detail: '', isFor: () => false, Screens: () => null };
