import { balanceGroupSchema, exclusionSchema, newPartnershipSchema, paperSchema, participantDetailsSchema, participantPageSchema, participantQuerySchema, participantSchema, partnershipEndSchema, reasonSchema, registrationSchema, relationSchema } from '../participants';
import type { RouteTable } from '../route';

const PARTICIPANT = '/participants/:participantId';
const ADMISSION = `${PARTICIPANT}/borders/:borderId` as const;

export const participantRoutes = {
  listParticipants: {
    method: 'GET',
    path: '/participants',
    summary: "List the participants on the office's borders",
    token: 'required',
    query: participantQuerySchema,
    reply: participantPageSchema,
  },
  registerParticipant: {
    method: 'POST',
    path: '/participants',
    summary: 'Register a company for a border. One whose EIC code is known keeps its name and address',
    token: 'required',
    body: registrationSchema,
    reply: participantSchema,
    status: 201,
  },
  getParticipant: {
    method: 'GET',
    path: PARTICIPANT,
    summary: 'One participant, for its offices and its own users',
    token: 'required',
    reply: participantSchema,
  },
  updateParticipant: {
    method: 'PUT',
    path: PARTICIPANT,
    summary: "Change a participant's details",
    token: 'required',
    body: participantDetailsSchema,
  },
  relateParticipant: {
    method: 'POST',
    path: `${PARTICIPANT}/related`,
    summary: 'Record that two participants, and so their groups, are related',
    token: 'required',
    body: relationSchema,
  },
  unrelateParticipant: {
    method: 'DELETE',
    path: `${PARTICIPANT}/related`,
    summary: 'Take a participant out of its group of related companies',
    token: 'required',
  },
  recordPaper: {
    method: 'PUT',
    path: `${ADMISSION}/papers/:paperId`,
    summary: 'Record that a paper of this kind has come',
    token: 'required',
    body: paperSchema,
  },
  removePaper: {
    method: 'DELETE',
    path: `${ADMISSION}/papers/:paperId`,
    summary: 'Strike off a paper that has lapsed or was recorded by mistake',
    token: 'required',
  },
  admitParticipant: {
    method: 'POST',
    path: `${ADMISSION}/admit`,
    summary: 'Admit a registered company',
    token: 'required',
  },
  rejectParticipant: {
    method: 'POST',
    path: `${ADMISSION}/reject`,
    summary: 'Reject a registration',
    token: 'required',
    body: reasonSchema,
  },
  excludeParticipant: {
    method: 'POST',
    path: `${ADMISSION}/exclude`,
    summary: 'Exclude a participant, or propose that to the second TSO',
    token: 'required',
    body: exclusionSchema,
  },
  approveExclusion: {
    method: 'POST',
    path: `${ADMISSION}/proposed-exclusion/approve`,
    summary: 'As the second TSO, approve an exclusion',
    token: 'required',
  },
  dropExclusion: {
    method: 'DELETE',
    path: `${ADMISSION}/proposed-exclusion`,
    summary: 'Decline or withdraw a proposed exclusion',
    token: 'required',
  },
  readmitParticipant: {
    method: 'POST',
    path: `${ADMISSION}/readmit`,
    summary: 'Readmit an excluded participant',
    token: 'required',
  },
  deregisterParticipant: {
    method: 'POST',
    path: `${ADMISSION}/deregister`,
    summary: 'Deregister a participant that has no rights and no debts',
    token: 'required',
  },
  recordBalanceGroup: {
    method: 'POST',
    path: `${ADMISSION}/balance-groups`,
    summary: "Record a participant's balance group from a month on",
    token: 'required',
    body: balanceGroupSchema,
  },
  notifyPartnership: {
    method: 'POST',
    path: `${ADMISSION}/partnerships`,
    summary: 'Name a 1:1 counterpart for whole months',
    token: 'required',
    body: newPartnershipSchema,
  },
  confirmPartnership: {
    method: 'POST',
    path: `${ADMISSION}/partnerships/:partnershipId/confirm`,
    summary: 'As the company that was named, confirm a 1:1 partnership',
    token: 'required',
  },
  endPartnership: {
    method: 'POST',
    path: `${ADMISSION}/partnerships/:partnershipId/end`,
    summary: 'End a 1:1 partnership from a month on, or drop one that is unconfirmed',
    token: 'required',
    body: partnershipEndSchema,
  },
} as const satisfies RouteTable;
