import type { Area } from '../menu/area';
import { UsersScreens } from './UsersScreens';

export const usersArea: Area = {
  title: 'Users',
  detail: 'Who can sign in for your company, and how',
  isFor: ({ role }) => role === 'administrator' || role === 'operator',
  Screens: UsersScreens,
};
