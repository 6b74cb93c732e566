import type { Area } from '../menu/area';
import { LimitScreens } from './LimitScreens';

export const bidLimitsArea: Area = {
  title: 'Bid limits',
  detail: "Your company's own ceilings on price and MW",
  isFor: ({ role, company }) => company.kind === 'participant' && role !== 'finance',
  Screens: LimitScreens,
};
