import type { User } from '../../shared/api/accounts';
import type { Border, BorderChange, NewBorder } from '../../shared/api/borders';
import { readAreaEics } from '../../shared/entsoe/areas';
import { InputError } from '../../shared/input-error';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../shared/rulebooks/rulebook';
import { otherAreaOf, readBorder } from '../../shared/timetable/areas';
import { requireDailyHolder, requireFounder, requirePartner } from '../access/border-setup';
import { requireOperatorOn } from '../access/borders';
import { requireOperator } from '../access/roles';
import { audit, type AuditEntry } from '../audit/audit';
import { tellEveryone } from '../events/events';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Border as BorderRow } from '../platform/prisma-client/client';
import { lockBorder } from './border';
import { presentBorder } from './listing';

/** Who acts on which border, and when. */
interface Act {
  readonly transaction: Queries;
  readonly user: User;
  readonly border: BorderRow;
  readonly at: number;
}

/** Audits a change, and tells the border's other TSO of it. */
async function record(
  { transaction, user, border, at }: Act,
  { action, details }: Pick<AuditEntry, 'action' | 'details'>,
  sentence: string,
): Promise<void> {
  const { id, officeId, partnerId } = border;
  const concernedId = (user.company.id === officeId ? partnerId : officeId) ?? undefined;
  await audit(transaction, { at, by: user, action, subject: id, borderId: id, concernedId, details });
  await tellEveryone(transaction, { type: 'changed', topic: 'borders' });
  if (!concernedId) return;
  const text = `${user.company.name} ${sentence}`;
  await notify(transaction, { to: [concernedId], at, kind: 'border-changed', title: `Border ${id}`, text });
}

function checkDaily(rulebook: Rulebook, createsDailyAuctions: boolean): void {
  if (!createsDailyAuctions || rulebook.horizons.includes('daily')) return;
  throw new InputError('createsDailyAuctions', `${rulebook.id} has no daily auctions. Leave this off`);
}

/** Auctions that exist stay with the office that holds them. */
async function addPartner(act: Act, partnerId: string): Promise<void> {
  const { transaction, user } = act;
  const { id, officeId, officeArea } = act.border;
  requireFounder(user, act.border);
  const partner = await transaction.company.findFirst({ where: { id: partnerId, kind: 'office' } });
  if (!partner || partner.id === officeId) {
    throw new InputError('partnerId', 'It is not another auction office on this server. Choose one that is');
  }
  const border = await transaction.border.update({ where: { id }, data: { partnerId } });
  const area = otherAreaOf(id, officeArea);
  await record(
    { ...act, border },
    { action: 'border.partner-added', details: { partner: partner.name, area } },
    `has named your office as the TSO of ${area} on ${id}. From now on you hold the new auctions that its rules give to ${area}.`,
  );
}

async function changePartner(act: Act, partnerId: string | null): Promise<void> {
  const { transaction, user, border } = act;
  if (border.partnerId === null && partnerId !== null) return addPartner(act, partnerId);
  requirePartner(user, border);
  if (partnerId !== null) requireFounder(user, border);
  await record(
    act,
    { action: 'border.partner-left' },
    `has left ${border.id}. It keeps the auctions that it holds, and your office holds all new ones.`,
  );
  await transaction.border.update({ where: { id: border.id }, data: { partnerId: null } });
}

async function switchDailyAuctions(act: Act, createsDailyAuctions: boolean): Promise<void> {
  const { transaction, user, border } = act;
  checkDaily(readRulebook(border.rulebook), createsDailyAuctions);
  requireDailyHolder(user, border);
  await transaction.border.update({ where: { id: border.id }, data: { createsDailyAuctions } });
  const state = createsDailyAuctions ? 'on' : 'off';
  await record(
    act,
    { action: 'border.changed', details: { 'creation of daily auctions': state } },
    `has switched the creation of daily auctions on ${border.id} ${state}, in both directions.`,
  );
}

async function changeAreaEics(act: Act, change: BorderChange): Promise<void> {
  const { transaction, user, border } = act;
  requireFounder(user, border);
  const otherArea = otherAreaOf(border.id, border.officeArea);
  const data = readAreaEics(border.officeArea, otherArea, {
    areaEic: change.areaEic ?? border.officeAreaEic ?? undefined,
    otherAreaEic: change.otherAreaEic ?? border.otherAreaEic ?? undefined,
  });
  if (data.officeAreaEic === border.officeAreaEic && data.otherAreaEic === border.otherAreaEic) return;
  await transaction.border.update({ where: { id: border.id }, data });
  const codes = `${border.officeArea} ${data.officeAreaEic}, ${otherArea} ${data.otherAreaEic}`;
  await record(
    act,
    { action: 'border.changed', details: { 'EIC codes': codes } },
    `has changed the EIC codes of ${border.id} to ${codes}.`,
  );
}

export function createBorder({ databases, clock }: Context, user: User, input: NewBorder): Promise<Border> {
  const officeId = requireOperator(user);
  const rulebook = readRulebook(input.rulebook);
  const { id, area } = readBorder(rulebook, input);
  const { createsDailyAuctions = rulebook.horizons.includes('daily') } = input;
  checkDaily(rulebook, createsDailyAuctions);
  const border = {
    id,
    rulebook: rulebook.id,
    officeId,
    officeArea: area,
    ...readAreaEics(area, otherAreaOf(id, area), input),
    partnerId: null,
    createsDailyAuctions,
  };
  return databases.general.$transaction(async (transaction) => {
    const { count } = await transaction.border.createMany({ data: [border], skipDuplicates: true });
    if (count === 0) {
      const { office, isOwn } = await presentBorder(transaction, user, id);
      const remedy = isOwn ? 'Find it under Borders' : 'Ask that office to name yours as its partner';
      throw new Refusal('already-exists', `${office.name} has already set ${id} up. ${remedy}.`);
    }
    const act = { transaction, user, border, at: await clock.now(transaction) };
    const details = {
      rulebook: rulebook.id,
      area,
      'creation of daily auctions': createsDailyAuctions ? 'on' : 'off',
    };
    await record(act, { action: 'border.created', details }, `has set ${id} up.`);
    if (input.partnerId) await addPartner(act, input.partnerId);
    return presentBorder(transaction, user, id);
  });
}

export function changeBorder(
  { databases, clock }: Context,
  user: User,
  id: string,
  { partnerId, createsDailyAuctions, ...codes }: BorderChange,
): Promise<Border> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const border = await lockBorder(transaction, id);
    requireOperatorOn(user, border);
    const act = { transaction, user, border, at: await clock.now(transaction) };
    if (createsDailyAuctions !== undefined && createsDailyAuctions !== border.createsDailyAuctions) {
      await switchDailyAuctions(act, createsDailyAuctions);
    }
    if ((codes.areaEic ?? codes.otherAreaEic) !== undefined) await changeAreaEics(act, codes);
    if (partnerId !== undefined && partnerId !== border.partnerId) await changePartner(act, partnerId);
    return presentBorder(transaction, user, id);
  });
}

export async function removeBorder({ databases, clock }: Context, user: User, id: string): Promise<void> {
  requireOperator(user);
  await databases.general.$transaction(async (transaction) => {
    const border = await lockBorder(transaction, id);
    requireFounder(user, border);
    // Whoever is adding an auction or a participant holds this row, so the check below sees theirs.
    await transaction.$executeRaw`SELECT FROM "Border" WHERE id = ${id} FOR UPDATE`;
    const { count } = await transaction.border.deleteMany({
      where: { id, auctions: { none: {} }, admissions: { none: {} } },
    });
    if (count === 0) {
      throw new Refusal('wrong-status', `${id} has auctions or participants, so it stays on record.`);
    }
    const act = { transaction, user, border, at: await clock.now(transaction) };
    await record(act, { action: 'border.removed' }, `has removed ${id}.`);
  });
}
