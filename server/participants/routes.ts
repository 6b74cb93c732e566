import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Participant } from '../../shared/api/participants';
import type { participantRoutes } from '../../shared/api/routes/participants';
import { at } from '../../shared/at';
import { requirePartnershipNotifier, visibleAdmissions } from '../access/participants';
import { requireOfficeReader, requireOperator } from '../access/roles';
import type { Caller } from '../accounts/callers';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { readCursor, toPage } from '../platform/paging';
import { admit, deregister, readmit, reject } from './admission';
import { recordBalanceGroup } from './balance-groups';
import { type AdmissionPath, type Command, runCommand } from './command';
import { relate, unrelate, updateDetails } from './details';
import { approveExclusion, dropExclusion, exclude } from './exclusion';
import { confirmPartnership, endPartnership, notifyPartnership } from './partnerships';
import { presentParticipants } from './present';
import { recordPaper, register, removePaper } from './registration';
import { findParticipant, withAdmissions } from './store';

const cursorSchema = z.string().regex(/^[0-9A-Z-]{16}$/);

export function participantHandlers(context: Context): ApiHandlers<typeof participantRoutes> {
  const { general } = context.databases;
  const read = async (user: User, id: string): Promise<Participant> =>
    at(await presentParticipants(context, user, [await findParticipant(general, user, id)]), 0);
  const allowing =
    (requireRole: (user: User) => unknown) =>
    (
      { caller, params }: { caller: Caller; params: AdmissionPath },
      work: (command: Command) => Promise<void>,
    ) => {
      requireRole(caller.user);
      return runCommand(context, caller.user, params, work);
    };
  const [asOperator, asNotifier] = [allowing(requireOperator), allowing(requirePartnershipNotifier)];

  return {
    async listParticipants({ caller: { user }, query: { borderId, status, limit, cursor } }) {
      requireOfficeReader(user);
      const found = await general.company.findMany({
        where: {
          admissions: { some: { ...visibleAdmissions(user), borderId, status } },
          eic: { gt: readCursor(cursor, cursorSchema) },
        },
        include: withAdmissions(user),
        orderBy: { eic: 'asc' },
        take: limit + 1,
      });
      const { rows, nextCursor } = toPage(found, limit, ({ eic }) => eic);
      return { participants: await presentParticipants(context, user, rows), nextCursor };
    },
    registerParticipant: async ({ caller: { user }, body }) =>
      read(user, await register(context, user, body)),
    getParticipant: ({ caller, params }) => read(caller.user, params.participantId),
    updateParticipant: ({ caller, params, body }) =>
      updateDetails(context, caller.user, params.participantId, body),
    relateParticipant: ({ caller, params, body }) =>
      relate(context, caller.user, params.participantId, body.relatedId),
    unrelateParticipant: ({ caller, params }) => unrelate(context, caller.user, params.participantId),

    recordPaper: (call) =>
      asOperator(call, (command) => recordPaper(command, call.params.paperId, call.body)),
    removePaper: (call) => asOperator(call, (command) => removePaper(command, call.params.paperId)),
    admitParticipant: (call) => asOperator(call, admit),
    rejectParticipant: (call) => asOperator(call, (command) => reject(command, call.body.reason)),
    excludeParticipant: (call) => asOperator(call, (command) => exclude(command, call.body)),
    approveExclusion: (call) => asOperator(call, approveExclusion),
    dropExclusion: (call) => asOperator(call, dropExclusion),
    readmitParticipant: (call) => asOperator(call, readmit),
    deregisterParticipant: (call) => asOperator(call, deregister),
    recordBalanceGroup: (call) => asOperator(call, (command) => recordBalanceGroup(command, call.body)),

    notifyPartnership: (call) => asNotifier(call, (command) => notifyPartnership(command, call.body)),
    confirmPartnership: (call) =>
      asNotifier(call, (command) => confirmPartnership(command, call.params.partnershipId)),
    endPartnership: (call) =>
      asNotifier(call, (command) => endPartnership(command, call.params.partnershipId, call.body)),
  };
}
