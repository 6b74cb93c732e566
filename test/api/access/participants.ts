import type { participantRoutes } from '../../../shared/api/routes/participants';
import type { Rows } from './row';

export const participantRows: Rows<typeof participantRoutes> = {};
