import {
  dailyOfferSchema,
  directedDaySchema,
  newCapacitySchema,
  newNominationDeadlineSchema,
  newNominationSchema,
  nominationDaySchema,
  nominationDeadlinesSchema,
  nominationPageSchema,
  nominationQuerySchema,
} from '../nominations';
import type { RouteTable } from '../route';

export const nominationRoutes = {
  listNominations: {
    method: 'GET',
    path: '/nominations',
    summary: "List a participant's own nominations, or those on an office's borders",
    token: 'required',
    query: nominationQuerySchema,
    reply: nominationPageSchema,
  },
  getNominationDay: {
    method: 'GET',
    path: '/nomination-day',
    summary: 'What the company may nominate for a day and direction, by when, and what stands',
    token: 'required',
    query: directedDaySchema,
    reply: nominationDaySchema,
  },
  nominate: {
    method: 'PUT',
    path: '/nomination-day',
    summary: "Replace the company's schedules for a day and direction. All are taken, or none",
    token: 'required',
    body: newNominationSchema,
    reply: nominationDaySchema,
  },
  getNominationDeadlines: {
    method: 'GET',
    path: '/borders/:borderId/nomination-deadlines',
    summary: "A border's next deadlines for nomination",
    token: 'required',
    reply: nominationDeadlinesSchema,
  },
  setNominationDeadline: {
    method: 'PUT',
    path: '/borders/:borderId/nomination-deadlines',
    summary: 'Set the deadline, where the rulebook leaves it to the operator',
    token: 'required',
    body: newNominationDeadlineSchema,
    reply: nominationDeadlinesSchema,
  },
  setCapacity: {
    method: 'PUT',
    path: '/capacity',
    summary: "Enter a direction's standing capacity, or that of one day by hour",
    token: 'required',
    body: newCapacitySchema,
  },
  getDailyOffer: {
    method: 'GET',
    path: '/daily-offer',
    summary: 'The offer that is proposed for a day and direction, with its sum',
    token: 'required',
    query: directedDaySchema,
    reply: dailyOfferSchema,
  },
} as const satisfies RouteTable;
