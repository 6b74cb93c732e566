import type { ReactElement } from 'react';
import { REASONS } from '../../../shared/entsoe/codes';
import type { Verdict } from '../../../shared/entsoe/read-document';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';

const OUTCOMES: readonly string[] = [REASONS.accepted, REASONS.rejected];

export function VerdictPanel({
  verdict: { isAccepted, reasons },
}: {
  readonly verdict: Verdict;
}): ReactElement {
  const outcome = reasons.find(({ code }) => OUTCOMES.includes(code));
  const causes = reasons.filter(
    (reason) => reason !== outcome && (reason.code !== REASONS.seriesRejected || reason.text),
  );
  const refused = outcome ? 'Rejected' : 'Not fully accepted';
  return (
    <>
      <Notice intent={isAccepted ? 'success' : 'error'} title={isAccepted ? 'Accepted' : refused}>
        {outcome?.text}
      </Notice>
      {causes.length > 0 && (
        <Rows
          label="Reasons"
          items={causes}
          limit={100}
          row={({ code, text, seriesId }) => ({
            title: seriesId === undefined ? 'The document' : `Series ${seriesId}`,
            aside: `Reason ${code}`,
            detail: text,
          })}
        />
      )}
    </>
  );
}
