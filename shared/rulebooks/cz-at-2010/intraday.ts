import type { IntradayTerms } from '../../intraday/terms';

export const intraday: IntradayTerms = {};
