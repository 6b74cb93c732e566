import type { calendarRoutes } from '../../../shared/api/routes/calendar';
import type { Rows } from './row';

export const calendarRows: Rows<typeof calendarRoutes> = {};
