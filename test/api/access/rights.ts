import type { rightRoutes } from '../../../shared/api/routes/rights';
import type { Rows } from './row';

export const rightRows: Rows<typeof rightRoutes> = {};
