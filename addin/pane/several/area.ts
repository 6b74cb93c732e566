import type { Area } from '../menu/area';
import { SeveralLaddersScreen } from './SeveralLaddersScreen';

export const severalLaddersArea: Area = {
  title: 'Submit several ladders',
  detail: "All of this workbook's open auctions in one step",
  isFor: ({ role }) => role === 'trader',
  Screens: SeveralLaddersScreen,
};
