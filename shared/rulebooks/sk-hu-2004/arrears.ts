import { type ArrearsTerms, NO_SANCTIONS } from '../../arrears/terms';

export const arrears: ArrearsTerms = {
  // "Payment for congestion management": the month's rights are lost, and nothing else is named.
  late: [
    {
      ...NO_SANCTIONS,
      scope: {},
      interest: null,
      lastDay: { rule: 'days-after-due', days: 0 },
      takes: 'rights-concerned',
    },
  ],
  guaranteeDuty: null,
};
