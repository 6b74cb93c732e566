import type { noticeRoutes } from '../../../shared/api/routes/notices';
import type { Rows } from './row';

export const noticeRows: Rows<typeof noticeRoutes> = {};
