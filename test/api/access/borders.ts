import type { borderRoutes } from '../../../shared/api/routes/borders';
import type { Rows } from './row';

export const borderRows: Rows<typeof borderRoutes> = {};
