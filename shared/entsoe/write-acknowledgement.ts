import { type Reason, REASONS, ROLES } from './codes';
import { dateTime, type Identity, type Party, party, reasons, writeDocument } from './write';

/** Why a document is rejected, with the series that it is found in. */
export interface Objection extends Reason {
  readonly seriesId?: string | undefined;
}

export interface Acknowledgement {
  readonly id: string;
  readonly createdAt: number;
  readonly officeEic: string;
  readonly receiver: Party;
  readonly received: Identity & { readonly type: string };
  readonly isAccepted: boolean;
  /** What now stands. */
  readonly text: string;
  readonly objections: readonly Objection[];
}

export function writeAcknowledgement({ received, objections, ...answer }: Acknowledgement): string {
  const bySeries = new Map<string, Reason[]>();
  for (const { seriesId, ...reason } of objections) {
    if (seriesId === undefined) continue;
    if (!bySeries.has(seriesId)) bySeries.set(seriesId, [{ code: REASONS.seriesRejected }]);
    bySeries.get(seriesId)?.push(reason);
  }
  return writeDocument('acknowledgement', {
    mRID: answer.id,
    createdDateTime: dateTime(answer.createdAt),
    ...party('sender', { eic: answer.officeEic, role: ROLES.allocator }),
    ...party('receiver', answer.receiver),
    'received_MarketDocument.mRID': received.id,
    'received_MarketDocument.revisionNumber': received.revision,
    'received_MarketDocument.type': received.type,
    Rejected_TimeSeries: [...bySeries].map(([mRID, own]) => ({ mRID, Reason: reasons(own) })),
    Reason: reasons([
      { code: answer.isAccepted ? REASONS.accepted : REASONS.rejected, text: answer.text },
      ...objections.filter(({ seriesId }) => seriesId === undefined),
    ]),
  });
}
