import type { Area } from '../menu/area';
import { ArrearsScreens } from './ArrearsScreens';

export const arrearsArea: Area = {
  title: 'Late payment',
  detail: 'Interest, guarantees, defaults and disputes',
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: ArrearsScreens,
};
