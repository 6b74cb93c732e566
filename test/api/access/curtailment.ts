import type { curtailmentRoutes } from '../../../shared/api/routes/curtailment';
import type { Rows } from './row';

export const curtailmentRows: Rows<typeof curtailmentRoutes> = {};
