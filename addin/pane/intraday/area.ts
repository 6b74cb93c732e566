import type { Area } from '../menu/area';
import { IntradayScreens } from './IntradayScreens';

export const intradayArea: Area = {
  title: 'Intraday',
  detail: 'What nominations have left over: first come, first served',
  isFor: ({ role, company }) => company.kind === 'participant' || role === 'operator' || role === 'auditor',
  Screens: IntradayScreens,
};
