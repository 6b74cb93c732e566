import type { ReactElement } from 'react';
import type { IntradayRequest } from '../../../shared/api/intraday';
import { timeLabel } from '../../../shared/calendar/market-time';
import { amountsText, profileText, STATUS_LABELS } from '../../../shared/intraday/wording';
import { useWorkspace } from '../context';
import { Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

const MOST_LISTED = 200;

interface Props {
  readonly requests: readonly IntradayRequest[];
  /** What can be done with a request, if anything. */
  readonly deedFor?: (request: IntradayRequest) => { label: string; onClick: () => void } | undefined;
}

export function RequestRows({ requests, deedFor }: Props): ReactElement {
  const isOffice = useWorkspace().session.user.company.kind === 'office';
  const title = isOffice ? 'Requests, latest first' : 'Your requests, latest first';
  return (
    <Section title={title}>
      {requests.length === 0 && <Hint>There are none.</Hint>}
      <Rows
        label={title}
        items={requests.toReversed()}
        limit={MOST_LISTED}
        row={(request) => {
          const { session, firstHour, mw, status, company, receivedAt, reason } = request;
          const deed = deedFor?.(request);
          const received = `Received on ${timeLabel(Date.parse(receivedAt), 'second')}`;
          return {
            title: session === null ? profileText(firstHour, mw) : amountsText(mw),
            aside: STATUS_LABELS[status],
            detail: (
              <>
                {isOffice && `${company.name} · `}
                {received}
                {reason && `. ${reason}`}
                {deed && <strong> · {deed.label} ›</strong>}
              </>
            ),
            onClick: deed?.onClick,
          };
        }}
      />
    </Section>
  );
}
