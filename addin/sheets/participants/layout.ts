import type { ApiMovement } from '../../../shared/api/cover';
import type { Admission, Participant } from '../../../shared/api/participants';
import { monthAt } from '../../../shared/calendar/days';
import { timeText } from '../../../shared/calendar/market-time';
import { MOVEMENT_LABELS } from '../../../shared/participants/cover-ledger';
import { ratingLabel } from '../../../shared/participants/ratings';
import { money, sumMoney } from '../../../shared/units/money';
import { capitalised } from '../../wording';
import type { Value } from '../parts/changes';
import { amountCell, TWO_DECIMALS, type Column } from '../parts/columns';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { asOfFact, type Fact } from '../parts/title-block';

function sourceFacts(office: string, now: number): Fact[] {
  return [{ label: 'Office', text: office }, asOfFact(now)];
}

const REGISTER_COLUMNS: readonly Column[] = [
  { header: 'EIC code', width: 165 },
  { header: 'Border', width: 85 },
  { header: 'Participant', width: 200 },
  { header: 'Status', width: 100 },
  { header: 'Since', width: 95 },
  { header: 'Papers missing', width: 320 },
  { header: 'Guarantees (EUR)', width: 152, numberFormat: TWO_DECIMALS },
  { header: 'First expiry', width: 115 },
  { header: 'Deposit (EUR)', width: 130, numberFormat: TWO_DECIMALS },
  { header: 'Balance group', width: 150 },
  { header: '1:1 counterpart', width: 150 },
  { header: 'Related to', width: 150 },
  { header: 'VAT (%)', width: 92, numberFormat: TWO_DECIMALS },
  { header: 'VAT number', width: 120 },
  { header: 'Address', width: 200 },
];

function registerRow(participant: Participant, admission: Admission, month: string): Value[] {
  const [account] = participant.accounts;
  const guarantees = account?.guarantees ?? [];
  const missing = admission.papers.filter(({ isNeededToBid, receivedOn }) => isNeededToBid && !receivedOn);
  const partnership = admission.partnerships.find(({ firstMonth, awaits }) => firstMonth <= month && !awaits);
  return [
    participant.eic,
    admission.borderId,
    participant.name,
    capitalised(admission.status) + (participant.isInsolvent ? ', insolvent' : ''),
    timeText(Date.parse(admission.since)).slice(0, 10),
    missing.map(({ title }) => title).join('; ') || null,
    amountCell(sumMoney(guarantees.map(({ amount }) => money(amount)))),
    guarantees.map(({ expiresOn }) => expiresOn).sort()[0] ?? null,
    amountCell(money(account?.deposit ?? '0')),
    admission.balanceGroups.find(({ firstMonth }) => firstMonth <= month)?.name ?? null,
    partnership?.counterpart.name ?? null,
    participant.related.map(({ name }) => name).join('; ') || null,
    account?.vatPercent ? Number(account.vatPercent) : null,
    participant.vatNumber,
    participant.address,
  ];
}

export function participantRegister(
  participants: readonly Participant[],
  office: string,
  now: number,
): Register {
  const month = monthAt(now);
  const rows = participants.flatMap((participant) =>
    participant.admissions.map((admission) => registerRow(participant, admission, month)),
  );
  return fitted({
    name: 'Participants',
    title: 'Register of participants',
    facts: sourceFacts(office, now),
    note: "One row for each company and border. Cover is held with the office, so it repeats on a company's rows. Balance group and counterpart are this month's.",
    columns: REGISTER_COLUMNS,
    rows,
    keyColumns: 2,
    frozenColumns: 3,
  });
}

const STATEMENT_COLUMNS: readonly Column[] = [
  { header: 'Number', width: 90, align: 'left' },
  { header: 'Booked', width: 176 },
  { header: 'Movement', width: 230 },
  { header: 'Amount (EUR)', width: 130, numberFormat: TWO_DECIMALS },
  { header: 'Reference', width: 140 },
  { header: 'Bank', width: 160 },
  { header: 'Rating', width: 100 },
  { header: 'Valid until', width: 110 },
];

export function coverStatement(
  company: string,
  office: string,
  movements: readonly ApiMovement[],
  now: number,
): Register {
  const rows = movements.map(({ number, at, kind, amount, reference, guarantee }) => [
    number,
    timeText(Date.parse(at)),
    MOVEMENT_LABELS[kind],
    amountCell(money(amount)),
    reference || null,
    guarantee?.bank ?? null,
    guarantee && ratingLabel(guarantee.rating),
    guarantee?.expiresOn ?? null,
  ]);
  return fitted({
    name: `Cover ${company}`,
    title: `Guarantees and deposit of ${company}`,
    facts: sourceFacts(office, now),
    note: "Times are Central European. A guarantee's row gives its whole amount after that movement.",
    columns: STATEMENT_COLUMNS,
    rows,
    keyColumns: 1,
  });
}
