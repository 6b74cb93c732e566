import { Spinner } from '@fluentui/react-components';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement } from 'react';
import type { Curtailment } from '../../../shared/api/curtailment';
import { directionLabel } from '../../../shared/auction/title';
import { readPeriods, spanOfPeriods } from '../../../shared/curtailment/periods';
import { costOf, energyLabel, spanLabel } from '../../../shared/curtailment/wording';
import { asSentence, euros, mwSpan } from '../../../shared/wording';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows, type Row } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { OrderScreen } from './OrderScreen';
import { useCompensationSheets } from './use-compensation-sheets';
import { WhatIfScreen } from './WhatIfScreen';

function summary(curtailment: Curtailment): Row {
  const { direction, periods, mwh, cause, isForceMajeure, unpricedMwh } = curtailment;
  return {
    title: `${directionLabel(direction)}: ${energyLabel(mwh)} cut`,
    aside: unpricedMwh ? 'Not yet priced' : euros(costOf(curtailment)),
    detail: (
      <>
        {spanLabel(spanOfPeriods(readPeriods(periods)))}
        <br />
        Limit {mwSpan(periods.map(({ remainingMw }) => remainingMw))}. {isForceMajeure && 'Force majeure. '}
        {asSentence(cause)}
      </>
    ),
  };
}

export function CurtailmentScreens(): ReactElement {
  const { call } = useConnection();
  const { session, go } = useWorkspace();
  const [task, setTask] = useState<'order' | 'what-if' | null>(null);
  const isHolder = session.user.company.kind === 'participant';
  const list = useInfiniteQuery({
    queryKey: ['curtailments', 'list'],
    queryFn: ({ pageParam }) => call('listCurtailments', { query: { cursor: pageParam } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
  });
  const curtailments = list.data?.pages.flatMap((page) => page.curtailments) ?? [];
  const latest = curtailments.find(({ mwh }) => mwh > 0);
  const { mutate: fill, error, isPending } = useCompensationSheets();
  useEffect(() => {
    if (isHolder && latest) fill({ curtailment: latest, shows: false });
  }, [isHolder, latest, fill]);

  if (task === 'order') return <OrderScreen onClose={() => setTask(null)} />;
  if (task === 'what-if') return <WhatIfScreen onClose={() => setTask(null)} />;
  const isOperator = !isHolder && session.user.role === 'operator';
  return (
    <Screen
      title="Curtailment"
      onBack={() => go(MENU)}
      actions={
        (isOperator || isHolder || latest) && (
          <>
            {isOperator && <Action onClick={() => setTask('order')}>Curtail a direction</Action>}
            {latest && (
              <Action isSecondary={isOperator} onClick={() => fill({ curtailment: latest, shows: true })}>
                Open the compensation sheet
              </Action>
            )}
            {isHolder && (
              <Action isSecondary={latest !== undefined} onClick={() => setTask('what-if')}>
                What if I lose capacity?
              </Action>
            )}
          </>
        )
      }
    >
      <ErrorNotice error={error ?? list.error} />
      {list.isPending && <Spinner size="small" label="Fetching the curtailments" />}
      {list.data && curtailments.length === 0 && (
        <Hint>
          {isHolder
            ? 'None of your rights has been curtailed.'
            : 'Nothing has been curtailed on your borders.'}
        </Hint>
      )}
      <Rows
        label="Curtailments"
        items={curtailments}
        row={(curtailment) => ({
          ...summary(curtailment),
          onClick: curtailment.mwh > 0 ? () => fill({ curtailment, shows: true }) : undefined,
        })}
      />
      {list.hasNextPage && (
        <Action isSecondary isBusy={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          Show earlier curtailments
        </Action>
      )}
      {isPending && <Spinner size="small" label="Filling the compensation sheet" />}
      {latest && <Hint>Each opens its month’s sheet. Amounts are net of VAT.</Hint>}
    </Screen>
  );
}
