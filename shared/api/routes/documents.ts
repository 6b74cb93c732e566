import * as z from 'zod';
import { daySchema, directionSchema } from '../fields';
import { MEDIA_TYPES } from '../files';
import type { RouteTable } from '../route';

export const rightsDocumentQuerySchema = z.strictObject({
  direction: directionSchema,
  from: daySchema.describe('The first delivery day'),
  to: daySchema.optional().describe('The last one, within a year of the first. Default: the first'),
});
export type RightsDocumentQuery = z.output<typeof rightsDocumentQuerySchema>;

export const documentRoutes = {
  sendBidDocument: {
    method: 'POST',
    path: '/documents/bids',
    summary: "Replace the company's ladder with the bids of an ENTSO-E bid document, 7:0 or 7:1",
    token: 'required',
    takesApiKey: true,
    document: 'bids',
  },
  sendSchedule: {
    method: 'POST',
    path: '/documents/schedules',
    summary: 'Nominate one day on one border with an ENTSO-E schedule. All its series are taken, or none',
    token: 'required',
    takesApiKey: true,
    document: 'schedule',
  },
  getSpecificationDocument: {
    method: 'GET',
    path: '/auctions/:auctionId/specification.xml',
    summary: "The auction's specification as an ENTSO-E document",
    token: 'optional',
    file: MEDIA_TYPES.xml,
  },
  getResultDocument: {
    method: 'GET',
    path: '/auctions/:auctionId/result.xml',
    summary: 'The public result as an ENTSO-E publication',
    token: 'optional',
    file: MEDIA_TYPES.xml,
  },
  getAllocationDocument: {
    method: 'GET',
    path: '/auctions/:auctionId/allocation.xml',
    summary: "The company's own result as an ENTSO-E allocation result",
    token: 'required',
    file: MEDIA_TYPES.xml,
  },
  getRightsDocument: {
    method: 'GET',
    path: '/rights.xml',
    summary: 'What the company holds in one direction, by the hour, as an ENTSO-E rights document',
    token: 'required',
    query: rightsDocumentQuerySchema,
    file: MEDIA_TYPES.xml,
  },
} as const satisfies RouteTable;
