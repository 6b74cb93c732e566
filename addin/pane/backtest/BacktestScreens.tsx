import { Button } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Bid } from '../../../shared/auction/bid';
import type { Specification } from '../../../shared/auction/specification';
import { directionLabel } from '../../../shared/auction/title';
import { inferredOfferNote } from '../../../shared/backtest/history';
import { readCount, readQuestion, USUAL_PERCENT } from '../../../shared/backtest/question';
import { type Replay, replay } from '../../../shared/backtest/replay';
import { summarise } from '../../../shared/backtest/summary';
import type { ValueReading } from '../../../shared/backtest/values';
import { cellAddress } from '../../../shared/formats/address';
import { asSentence, counted } from '../../../shared/wording';
import { forgetAuctions, keepAuctions, keptAuctions, type Series } from '../../history/history-store';
import { inSlices, type Work } from '../../history/slices';
import { type Backtest, openBacktest } from '../../sheets/backtest/layout';
import type { LinkOwner } from '../../sheets/desk/links';
import { Registers } from '../../sheets/parts/registers';
import type { CellFault } from '../../sheets/parts/table';
import type { Workbook } from '../../workbook/workbook';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { ButtonRow, Hint, Pair, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { CurvesScreen, HistoryFacts, ValuesScreen } from './FileScreens';
import { BacktestResultScreen } from './BacktestResultScreen';
import { useWork } from './use-work';

interface Props {
  readonly direction: string;
  readonly specification: Specification;
  /** The ladder as it stands in its sheet. */
  readonly readLadder: () => Promise<{ bids: readonly Bid[]; faults: readonly CellFault[] }>;
  readonly workbook: Workbook;
  /** Whose history and sheets they are. */
  readonly owner: LinkOwner;
  /** Only for an auction on a server. */
  readonly fetchHistory?: (series: Series, work: Work) => Promise<number>;
  readonly onClose: () => void;
}

const MOST_AUCTIONS = 5_000;

export function BacktestScreens({
  direction,
  specification,
  readLadder,
  workbook,
  owner,
  fetchHistory,
  onClose,
}: Props): ReactElement {
  const { terms, delivery, product, isHourly } = specification;
  const series: Series = [`${owner.serverId} ${owner.companyId}`, direction, delivery.horizon, product];
  const history = useQuery({ queryKey: ['history', series], queryFn: () => keptAuctions(series), gcTime: 0 });
  const [screen, setScreen] = useState<'curves' | 'values' | Backtest>();
  const [values, setValues] = useState<ValueReading>();
  const work = useWork();
  const change = useMutation({
    mutationFn: (job: () => Promise<unknown>) => job(),
    onSettled: () => history.refetch(),
  });
  const kept = history.data ?? [];

  const form = useForm(
    { latest: '365', mw: '', percent: String(USUAL_PERCENT) },
    (typed) =>
      work.run('the backtest', async (running): Promise<Backtest> => {
        const question = readQuestion(typed.mw, typed.percent);
        const auctions = kept.slice(-readCount(typed.latest, 'latest', MOST_AUCTIONS));
        const {
          bids,
          faults: [fault],
        } = await readLadder();
        if (fault)
          throw new Error(
            `Mend cell ${cellAddress(fault.cell)} of the ladder first. ${asSentence(fault.message)}`,
          );
        if (bids.length === 0 && !question)
          throw new Error('Type a bid into the ladder, or name the MW to ask a price for.');
        const trial = { terms, delivery, bids, wantedMw: question?.wantedMw };
        const replays: Replay[] = [];
        for await (const past of inSlices(auctions, running)) replays.push(replay(trial, past));
        const summary = summarise(replays, question?.percent ?? USUAL_PERCENT, values?.values);
        const notes = [...inferredOfferNote(auctions), ...summary.notes];
        const backtest = {
          direction,
          specification,
          bids: bids.length,
          question,
          summary,
          notes,
          ranAt: Date.now(),
        };
        await openBacktest(new Registers(workbook, owner), backtest);
        return backtest;
      }),
    setScreen,
  );

  const onBack = (): void => setScreen(undefined);
  if (screen === 'curves')
    return (
      <CurvesScreen
        {...{ workbook, specification, direction, onBack }}
        onTake={({ auctions }) => keepAuctions(series, auctions).then(() => history.refetch())}
      />
    );
  if (screen === 'values')
    return (
      <ValuesScreen
        {...{ workbook, specification, onBack }}
        onTake={(reading) => Promise.resolve(reading).then(setValues)}
      />
    );
  if (screen) return <BacktestResultScreen backtest={screen} onBack={onBack} onDone={onClose} />;

  const action = (
    <Action isDisabled={kept.length === 0} isBusy={form.isBusy}>
      Run the backtest
    </Action>
  );
  return (
    <Screen
      title="Backtest"
      subtitle={
        <Hint>{`${directionLabel(direction)} ${delivery.horizon}${isHourly ? '' : ` ${product}`}`}</Hint>
      }
      onBack={onClose}
      onSubmit={form.submit}
      actions={work.controls ?? action}
    >
      <ErrorNotice error={form.error ?? change.error ?? history.error} />
      <Section title="Past auctions">
        {kept.length > 0 ? (
          <HistoryFacts auctions={kept} />
        ) : (
          <Hint>
            None yet. {fetchHistory ? 'Fetch them, or add files' : 'Add files'} with their published curves.
            They are kept on this computer, outside the workbook.
          </Hint>
        )}
        {change.data === 0 && <Hint>This server has published no further curves of such auctions.</Hint>}
        <ButtonRow>
          {fetchHistory && (
            <Button
              size="small"
              onClick={() => change.mutate(() => work.run('fetching', (own) => fetchHistory(series, own)))}
            >
              Fetch from the server
            </Button>
          )}
          <Button size="small" onClick={() => setScreen('curves')}>
            Add files
          </Button>
          {kept.length > 0 && !work.controls && (
            <Button size="small" onClick={() => change.mutate(() => forgetAuctions(series))}>
              Forget them
            </Button>
          )}
        </ButtonRow>
        <TextField label="How many of the latest to use" inputMode="numeric" {...form.field('latest')} />
      </Section>
      <Section title="What price would have won">
        <Pair>
          <TextField label="This many MW" hint="Optional" inputMode="numeric" {...form.field('mw')} />
          <TextField
            label={isHourly ? 'On % of the days' : 'In % of them'}
            inputMode="numeric"
            {...form.field('percent')}
          />
        </Pair>
      </Section>
      <Section title="Profit">
        <Hint>
          {values
            ? `Against ${counted(values.count, 'value')} of yours.`
            : 'Optional. It needs what a MWh is worth to you.'}
        </Hint>
        <ButtonRow>
          <Button size="small" onClick={() => setScreen('values')}>
            Load your values
          </Button>
        </ButtonRow>
      </Section>
    </Screen>
  );
}
