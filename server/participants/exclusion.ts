import type { Exclusion } from '../../shared/api/participants';
import { dayLabel, marketDay } from '../../shared/calendar/market-time';
import { addWorkingDays } from '../../shared/calendar/working-days';
import { InputError } from '../../shared/input-error';
import { CAUSE_LABELS } from '../../shared/participants/terms';
import { Refusal } from '../platform/http/problem';
import { Prisma } from '../platform/prisma-client/client';
import { changeStatus } from './admission';
import { type Command, record, requireStatus, updateAdmission } from './command';
import { setInsolvency } from './details';
import { callIn } from './obligations';
import { type Proposal, proposalOf } from './store';

async function carryOut(
  command: Command,
  { cause, reason, officeId }: Proposal,
  approval?: string,
): Promise<void> {
  const { transaction, company, rulebook, now } = command;
  if (cause === 'insolvency') await setInsolvency(transaction, { companyId: company.id, officeId }, true);
  const days = rulebook.participation.debtsDueWorkingDays;
  const dueOn = days !== null && addWorkingDays(rulebook.terms.workingDays, marketDay(now), days);
  if (dueOn) await callIn(command, dueOn.toString());
  const debts = dueOn ? ` All its debts fall due by ${dayLabel(dueOn)}.` : '';
  await changeStatus(command, {
    status: 'excluded',
    deed: 'excluded',
    consequence: `The cause is ${CAUSE_LABELS[cause]}. Any bids in auctions that are not yet closed will be left out.${debts}`,
    grounds: { cause, reason },
    details: approval ? { approval } : {},
  });
}

async function propose(command: Command, proposal: Proposal): Promise<void> {
  const { company, admission, user } = command;
  const { cause, reason } = proposal;
  if (proposalOf(admission)) {
    throw new Refusal('already-exists', `An exclusion of ${company.name} already waits for approval.`);
  }
  await updateAdmission(command, { proposedExclusion: proposal });
  await record(command, {
    action: 'exclusion.proposed',
    details: { cause, reason },
    isBetweenOffices: true,
    notice: {
      kind: 'exclusion-proposed',
      title: `Approval needed: exclusion of ${company.name} from ${admission.borderId}`,
      text: `${user.company.name} wants to exclude it for ${CAUSE_LABELS[cause]}. Approve or decline that under Participants. The reason given: ${reason}`,
    },
  });
}

export async function exclude(
  command: Command,
  { cause, reason, writtenApproval }: Exclusion,
): Promise<void> {
  const { admission, rulebook, user } = command;
  requireStatus(command, 'be excluded', 'admitted');
  const proposal = { cause, reason, officeId: user.company.id };
  if (!rulebook.participation.causesForBothTsos.includes(cause)) return carryOut(command, proposal);
  if (admission.border.partnerId !== null) return propose(command, proposal);
  if (writtenApproval) return carryOut(command, proposal, writtenApproval);
  throw new InputError(
    'writtenApproval',
    `An exclusion for ${CAUSE_LABELS[cause]} needs the second TSO's approval. Name its letter`,
  );
}

function requireProposal({ admission, company }: Command): Proposal {
  const proposal = proposalOf(admission);
  if (proposal) return proposal;
  throw new Refusal('wrong-status', `No exclusion of ${company.name} waits for approval.`);
}

export async function approveExclusion(command: Command): Promise<void> {
  const proposal = requireProposal(command);
  const approver = command.user.company;
  if (proposal.officeId === approver.id) {
    throw new Refusal('forbidden', 'Your office proposed this exclusion. The other TSO must approve it.');
  }
  await carryOut(command, proposal, `By ${approver.name}`);
}

export async function dropExclusion(command: Command): Promise<void> {
  const { company, admission, user } = command;
  const deed = requireProposal(command).officeId === user.company.id ? 'withdrawn' : 'declined';
  await updateAdmission(command, { proposedExclusion: Prisma.DbNull });
  await record(command, {
    action: `exclusion.${deed}`,
    isBetweenOffices: true,
    notice: {
      kind: 'exclusion-dropped',
      title: `Exclusion ${deed}: ${company.name}`,
      text: `${user.company.name} has ${deed} it. The company stays admitted to ${admission.borderId}.`,
    },
  });
}
