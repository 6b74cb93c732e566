import type { Area } from '../menu/area';
import { AccountScreens } from './AccountScreens';

export const accountArea: Area = {
  title: 'My account',
  detail: 'Your password and authenticator app, and a trader’s API keys',
  isFor: () => true,
  Screens: AccountScreens,
};
