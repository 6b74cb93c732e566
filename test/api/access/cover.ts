import type { coverRoutes } from '../../../shared/api/routes/cover';
import type { Rows } from './row';

export const coverRows: Rows<typeof coverRoutes> = {};
