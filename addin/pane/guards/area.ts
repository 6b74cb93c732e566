import type { Area } from '../menu/area';
import { LimitScreens } from './LimitScreens';

export const bidLimitsArea: Area = {
  title: 'Bid limits',
  detail: "Your company's own ceilings on price and MW",
  isFor: ({ company }) => company.kind === 'participant',
  Screens: LimitScreens,
};
