import { ownAccountRoutes } from './own-account';
import { sessionRoutes } from './sessions';
import { administratorRoutes, officeAccountRoutes } from './users';

export const accountRoutes = {
  ...sessionRoutes,
  ...ownAccountRoutes,
  ...administratorRoutes,
  ...officeAccountRoutes,
} as const;
