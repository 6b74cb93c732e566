import type { ApiDefault, ApiDispute, ApiGuaranteeDuty, OverdueItem } from '../../../shared/api/arrears';
import { dateLabel } from '../../../shared/calendar/wording';
import { asSentence, capitalised, counted, euros } from '../../../shared/wording';
import type { Row } from '../parts/Rows';

export function overdueRow(item: OverdueItem, namesCompanies: boolean): Row {
  const { open, daysLate, interest, lacksRate } = item;
  const days = counted(daysLate, 'day');
  const sentences = [
    namesCompanies && `${item.invoice.number}.`,
    open === '0.00' ? `Paid ${days} late.` : `${days} late.`,
    lacksRate && 'Its interest waits for a rate.',
    interest !== null &&
      interest !== '0.00' &&
      `Interest to ${interest.startsWith('-') ? 'credit' : 'charge'}: ${euros(interest.replace('-', ''))}.`,
  ];
  return {
    title: namesCompanies ? item.company.name : item.invoice.number,
    aside: euros(open),
    detail: sentences.filter(Boolean).join(' '),
  };
}

export function dutyRow(
  { company, title, needed, guaranteed, dueOn, isBarred }: ApiGuaranteeDuty,
  namesCompanies: boolean,
): Row {
  const deadline = isBarred
    ? `It was due by ${dateLabel(dueOn)}: the company is barred until it is raised`
    : `Due by ${dateLabel(dueOn)}`;
  return {
    title: namesCompanies ? company.name : 'Raise it to',
    aside: euros(needed),
    detail: `For ${title}. ${euros(guaranteed)} are lodged. ${deadline}.`,
  };
}

export function defaultRow({ company, invoice, status, grounds }: ApiDefault, namesCompanies: boolean): Row {
  return {
    title: namesCompanies ? company.name : (invoice?.number ?? 'Guarantee'),
    aside: capitalised(status),
    detail: grounds,
  };
}

export function disputeRow({ company, invoice, grounds, answer }: ApiDispute, namesCompanies: boolean): Row {
  return {
    title: namesCompanies ? `${company.name}: ${invoice.number}` : invoice.number,
    aside: answer ? (answer.isUpheld ? 'Upheld' : 'Rejected') : 'Open',
    detail: asSentence(grounds) + (answer ? ` The office's answer: ${asSentence(answer.text)}` : ''),
  };
}
