import type { nominationRoutes } from '../../../shared/api/routes/nominations';
import type { Rows } from './row';

export const nominationRows: Rows<typeof nominationRoutes> = {};
