import type { CurtailmentTerms } from '../../curtailment/terms';

export const curtailment: CurtailmentTerms = {
  offersCutFirst: [],
  compensates: true,
  // Regulation 2016/1719 art. 53, 54.
  paysSpread: true,
  // These two are unconfirmed.
  poolsLongTerm: true,
  repaysForceMajeure: true,
};
