import type { secondaryRoutes } from '../../../shared/api/routes/secondary';
import type { Rows } from './row';

export const secondaryRows: Rows<typeof secondaryRoutes> = {};
