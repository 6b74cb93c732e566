import { type Span, startOf } from '../rights/hours';
import { isUsableAt, priceAt, type RightFacts } from '../rights/right';
import type { Terms } from '../rulebooks/terms';
import { priceText } from '../units/quantities';
import {
  BUSINESS,
  CONTRACTS,
  CURRENCY,
  CURVES,
  MEGAWATT,
  PRICE_UNITS,
  type Reason,
  REASONS,
  ROLES,
} from './codes';
import { dateTime, domains, hourlyPeriod, identity, interval, party, reasons, writeDocument } from './write';
import type { OfficeHeading } from './write-auction';

export interface DocumentedRight extends RightFacts {
  readonly id: string;
  readonly auctionId: string | null;
  readonly priceUnit: Terms['priceUnit'];
  /** In each hour of the document. */
  readonly held: readonly number[];
  readonly curtailments: readonly { readonly isForceMajeure: boolean; readonly reason: string }[];
}

export interface Holdings {
  readonly holderEic: string;
  readonly span: Span;
  readonly rights: readonly DocumentedRight[];
}

const STATUSES = { intermediate: 'A01', final: 'A02' } as const;
const LONGEST_DAY = 25;

export function writeRights(office: OfficeHeading, { holderEic, span, rights }: Holdings): string {
  const onlyChanges = span.to - span.from > LONGEST_DAY;
  const isPromised = (right: DocumentedRight): boolean =>
    right.held.some((mw, index) => mw > 0 && !isUsableAt(right, span.from + index));
  const reasonsFor = (right: DocumentedRight): Reason[] => [
    ...right.curtailments.map(({ isForceMajeure, reason }) => ({
      code: isForceMajeure ? REASONS.forceMajeure : REASONS.curtailment,
      text: reason,
    })),
    ...(isPromised(right)
      ? [{ code: REASONS.rightStatus, text: 'Hours that are not yet paid for cannot be nominated.' }]
      : []),
  ];
  return writeDocument('rights', {
    ...identity('rights', office),
    ...party('sender', { eic: office.officeEic, role: ROLES.allocator }),
    ...party('receiver', { eic: holderEic, role: ROLES.trader }),
    createdDateTime: dateTime(office.createdAt),
    'period.timeInterval': interval({ from: startOf(span.from), to: startOf(span.to) }),
    'domain.mRID': office.outArea,
    docStatus: { value: rights.some(isPromised) ? STATUSES.intermediate : STATUSES.final },
    TimeSeries: rights.map((right, index) => ({
      mRID: index + 1,
      businessType: BUSINESS.right,
      ...domains(office),
      'holder_Rights_MarketParticipant.mRID': holderEic,
      'marketAgreement.mRID': right.id,
      'marketAgreement.type': CONTRACTS[right.class],
      'quantity_Measurement_Unit.name': MEGAWATT,
      'auction.mRID': right.auctionId ?? undefined,
      'currency_Unit.name': CURRENCY,
      'price_Measurement_Unit.name': PRICE_UNITS[right.priceUnit],
      curveType: onlyChanges ? CURVES.changes : CURVES.everyPoint,
      Period: hourlyPeriod(
        startOf(span.from),
        right.held.map((quantity, hour) => ({
          quantity,
          'price.amount': priceText(priceAt(right, span.from + hour)),
        })),
        onlyChanges,
      ),
      Reason: reasons(reasonsFor(right)),
    })),
  });
}
