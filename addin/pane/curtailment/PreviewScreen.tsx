import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement } from 'react';
import type { Curtailment, CurtailmentPreview } from '../../../shared/api/curtailment';
import { directionLabel } from '../../../shared/auction/title';
import { readPeriods, spanOfPeriods } from '../../../shared/curtailment/periods';
import { costOf, energyLabel, spanLabel } from '../../../shared/curtailment/wording';
import { RIGHT_CLASSES } from '../../../shared/rights/ledger';
import { sumMw } from '../../../shared/units/quantities';
import { capitalised, counted, euros } from '../../../shared/wording';
import { openPreviewSheet, type Previewed } from '../../sheets/curtailment/preview';
import { ProblemError } from '../../sync/client';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Facts, Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { CutChart } from './CutChart';

function cutsByClass({ offers, cuts }: CurtailmentPreview): Record<string, string> {
  const energies = [
    ['Cut from offers', sumMw(offers.flatMap(({ cutMw }) => cutMw))] as const,
    ...RIGHT_CLASSES.map(
      (name) =>
        [
          `${capitalised(name)} rights cut`,
          sumMw(cuts.filter((cut) => cut.class === name).map(({ mwh }) => mwh)),
        ] as const,
    ),
  ];
  return Object.fromEntries(
    energies.filter(([, mwh]) => mwh > 0).map(([label, mwh]) => [label, energyLabel(mwh)]),
  );
}

interface Props {
  readonly first: Previewed;
  readonly onBack: () => void;
  readonly onDone: () => void;
}

/** What is confirmed is what this screen shows, whatever has been typed into the sheet since. */
export function PreviewScreen({ first, onBack, onDone }: Props): ReactElement {
  const { call } = useConnection();
  const { desk } = useWorkspace();
  const [previewed, setPreviewed] = useState(first);
  const [issued, setIssued] = useState<Curtailment>();
  const { order, preview } = previewed;
  const sheet = useMutation({
    scope: { id: 'curtailment sheet' },
    mutationFn: (shown: Previewed & { issued?: Curtailment }) => openPreviewSheet(desk, shown, shown.issued),
  });
  const { mutate: fill } = sheet;
  useEffect(() => fill({ ...previewed, issued }), [fill, previewed, issued]);
  const issue = useMutation({
    async mutationFn() {
      try {
        setIssued(await call('issueCurtailment', { body: { ...order, fingerprint: preview.fingerprint } }));
      } catch (error) {
        if (!(error instanceof ProblemError && error.problem.code === 'preview-outdated')) throw error;
        setPreviewed({ order, preview: await call('previewCurtailment', { body: order }) });
      }
    },
  });

  const holders = new Set(preview.cuts.map(({ holder }) => holder.id)).size;
  return (
    <Screen
      title={`${directionLabel(order.direction)} ${issued ? 'is curtailed' : 'curtailment: preview'}`}
      subtitle={<Hint>{spanLabel(spanOfPeriods(readPeriods(order.periods)))}</Hint>}
      onBack={issued ? onDone : onBack}
      actions={
        issued ? (
          <Action key="done" onClick={onDone}>
            Done
          </Action>
        ) : (
          <>
            <ErrorNotice error={issue.error} />
            {previewed !== first && !issue.isPending && !issue.error && (
              <Notice intent="warning" title="Nothing was curtailed">
                Holdings had changed. This is the new preview: check it and confirm again.
              </Notice>
            )}
            <Action isBusy={issue.isPending} onClick={() => issue.mutate()}>
              Curtail for good
            </Action>
          </>
        )
      }
    >
      <ErrorNotice error={sheet.error} />
      {issued && holders > 0 && (
        <Notice intent="success">The holders and their counterparts have been told.</Notice>
      )}
      {holders === 0 && preview.offers.length === 0 && (
        <Notice intent="info">
          What is held is within the limit, so nothing is cut. The limit still caps intraday and the proposed
          daily offer.
        </Notice>
      )}
      <Facts
        facts={{
          'Total cost': euros(costOf(preview)) + (order.isForceMajeure ? ' (force majeure)' : ''),
          'Of that, off invoices': preview.offInvoice === '0.00' ? undefined : euros(preview.offInvoice),
          'Cut from': holders > 0 ? counted(holders, 'holder') : undefined,
          ...cutsByClass(preview),
          ...Object.fromEntries(
            (preview.caps ?? []).map(({ year, left }) => [`${year} cap left before this`, euros(left)]),
          ),
        }}
      />
      {preview.unpricedMwh && (
        <Notice intent="warning" title={`${energyLabel(preview.unpricedMwh)} are not in this cost`}>
          They are paid the day-ahead spread, once you have entered it under Day-ahead prices.
        </Notice>
      )}
      {preview.caps?.some(({ isReached }) => isReached) && (
        <Notice intent="warning" title="The year's cap is reached">
          Each holder is paid less than the spread, in proportion. If you expect more income this year, raise
          the cap under Day-ahead prices before this month is billed.
        </Notice>
      )}
      <CutChart hours={preview.hours} />
      {preview.stillSelling.length > 0 && (
        <Notice intent="warning" title="More may still be sold for these hours">
          {preview.stillSelling.map(({ title }) => title).join('; ')}. Lower the offer before the gate, or
          curtail again after the result.
        </Notice>
      )}
      {!issued && (
        <Hint>
          It cannot be undone. Holders and their counterparts are told at once, nominations above what remains
          are reduced, and pending transfers and resales are checked again.
        </Hint>
      )}
    </Screen>
  );
}
