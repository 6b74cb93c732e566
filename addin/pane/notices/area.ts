import type { Area } from '../menu/area';
import { NoticesScreen } from './NoticesScreen';

export const noticesArea: Area = {
  title: 'Notices',
  detail: 'Offers, results and other news for your company',
  isFor: () => true,
  Screens: NoticesScreen,
};
