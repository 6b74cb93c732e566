import type { intradayRoutes } from '../../../shared/api/routes/intraday';
import type { Rows } from './row';

export const intradayRows: Rows<typeof intradayRoutes> = {};
