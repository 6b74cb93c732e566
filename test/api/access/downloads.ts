import { linkTo } from '../../../server/downloads/downloads';
import type { downloadRoutes } from '../../../shared/api/routes/downloads';
import { EVERYONE, type Rows } from './row';

export const downloadRows: Rows<typeof downloadRoutes> = {
  download: {
    allowed: EVERYONE,
    async request({ server }) {
      const { path } = await linkTo(server.context, { name: 'a.csv', mediaType: 'text/csv', content: 'a' });
      return { query: { code: path.split('=')[1]! } };
    },
  },
};
