import { type ArrearsTerms, NO_SANCTIONS } from '../../arrears/terms';

/** We know no terms for this, so it does the least that protects the office. */
export const arrears: ArrearsTerms = {
  late: [
    {
      ...NO_SANCTIONS,
      scope: {},
      interest: null,
      lastDay: { rule: 'days-after-due', days: 14 },
      takes: 'rights-concerned',
      sparesPaidHours: true,
      isUnconfirmed: true,
    },
  ],
  guaranteeDuty: null,
};
