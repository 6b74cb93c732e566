import {
  compensationPageSchema,
  compensationQuerySchema,
  curtailmentConfirmationSchema,
  curtailmentOrderSchema,
  curtailmentPageSchema,
  curtailmentPreviewSchema,
  curtailmentSchema,
  lossEstimateSchema,
  lossQuerySchema,
} from '../curtailment';
import { pageQuerySchema } from '../fields';
import type { RouteTable } from '../route';

export const curtailmentRoutes = {
  previewCurtailment: {
    method: 'POST',
    path: '/curtailments/preview',
    summary: 'What a curtailment would cut and cost. It changes nothing',
    token: 'required',
    body: curtailmentOrderSchema,
    reply: curtailmentPreviewSchema,
  },
  issueCurtailment: {
    method: 'POST',
    path: '/curtailments',
    summary: 'Issue a curtailment exactly as it was previewed',
    token: 'required',
    body: curtailmentConfirmationSchema,
    reply: curtailmentSchema,
    status: 201,
  },
  listCurtailments: {
    method: 'GET',
    path: '/curtailments',
    summary: "The curtailments that cut the company's rights; for an office, all on its borders",
    token: 'required',
    query: pageQuerySchema,
    reply: curtailmentPageSchema,
  },
  listCompensation: {
    method: 'GET',
    path: '/compensation',
    summary: 'For each right, what was cut and what is owed for it',
    token: 'required',
    query: compensationQuerySchema,
    reply: compensationPageSchema,
  },
  estimateCompensation: {
    method: 'GET',
    path: '/compensation/estimate',
    summary: "Which of the company's rights a loss of so many MW would cut, and what they would be paid",
    token: 'required',
    query: lossQuerySchema,
    reply: lossEstimateSchema,
  },
} as const satisfies RouteTable;
