import { useMutation } from '@tanstack/react-query';
import { useEffect, type ReactElement } from 'react';
import { MAX_CURTAILED_HOURS } from '../../../shared/curtailment/periods';
import { checkOrderSheet, openOrderSheet, ORDER_SHEET } from '../../sheets/curtailment/order';
import { useConnection, useWorkspace } from '../context';
import { FaultList } from '../ladder/FaultList';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { PreviewScreen } from './PreviewScreen';
import { useDirections } from './use-directions';

export function OrderScreen({ onClose }: { readonly onClose: () => void }): ReactElement {
  const { call, clock } = useConnection();
  const { desk } = useWorkspace();
  const { data: directions, error } = useDirections();
  const scope = { id: 'curtailment sheet' };
  const { mutate: open, error: openError } = useMutation({
    scope,
    mutationFn: () => openOrderSheet(desk, directions ?? []),
  });
  const check = useMutation({
    scope,
    async mutationFn() {
      const { order, faults } = await checkOrderSheet(desk, directions ?? [], clock.now());
      return {
        faults,
        previewed: order && { order, preview: await call('previewCurtailment', { body: order }) },
      };
    },
  });
  const canCurtail = directions !== undefined && directions.length > 0;
  useEffect(() => {
    if (canCurtail) open();
  }, [canCurtail, open]);

  if (check.data?.previewed) {
    const change = (): void => {
      check.reset();
      open();
    };
    return <PreviewScreen first={check.data.previewed} onBack={change} onDone={onClose} />;
  }
  return (
    <Screen
      title="Curtail a direction"
      onBack={onClose}
      actions={
        canCurtail && (
          <>
            <Action isBusy={check.isPending} onClick={() => check.mutate()}>
              Preview the cuts
            </Action>
            <Action isSecondary onClick={() => open()}>
              Show the sheet
            </Action>
          </>
        )
      }
    >
      <ErrorNotice error={check.error ?? openError ?? error} />
      {directions?.length === 0 && (
        <Notice intent="info">The rules of none of your borders provide for curtailment.</Notice>
      )}
      <FaultList
        faults={check.data?.faults ?? []}
        onSelect={(cell) => void desk.registers.show(ORDER_SHEET, cell).catch(check.reset)}
      />
      <Hint>
        In the Curtailment sheet, enter the direction, the cause, and each period with the MW that may remain.
      </Hint>
      <Hint>
        One curtailment spans at most {MAX_CURTAILED_HOURS} hours. Hours that have passed can be booked until
        the 5th of the next month.
      </Hint>
    </Screen>
  );
}
