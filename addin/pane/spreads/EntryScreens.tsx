import { useEffect, useState, type ReactElement } from 'react';
import { type SpreadMonth, spreadOrNull } from '../../../shared/api/spreads';
import { directionLabel } from '../../../shared/auction/title';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { readCap, spreadText } from '../../../shared/curtailment/spread';
import { moneyText } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import { euros } from '../../../shared/wording';
import { readSpreadCell, spreadGrid } from '../../sheets/spreads/spread-grid';
import { useConnection } from '../context';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint } from '../parts/Layout';
import { useForm } from '../parts/use-form';
import { Confirm } from '../parts/Confirm';
import { useGrid } from '../secondary/use-grid';

interface Props {
  readonly entered: SpreadMonth;
  readonly onClose: () => void;
}

export function EnterSpreadsScreen({ entered, onClose }: Props): ReactElement {
  const { call, clock } = useConnection();
  const { direction, month } = entered;
  const subject = `${directionLabel(direction)}, ${deliveryLabel(readDelivery(month))}`;
  // For each hour, the cents that differ from the server's.
  const [news, setNews] = useState<(number | undefined)[]>();
  const grid = useGrid(() => spreadGrid(entered, clock.now()), readSpreadCell);
  const [openGrid] = useState(() => grid.open);
  useEffect(openGrid, [openGrid]);
  const form = useForm(
    {},
    async () => {
      const read = (await grid.read()).map((cents, index) =>
        Number.isNaN(cents) || spreadText(cents) === entered.spreads[index] ? undefined : cents,
      );
      if (read.some((cents) => cents !== undefined)) return read;
      throw new Error('The sheet has no spread that the server lacks. Enter some, then review.');
    },
    setNews,
  );

  if (!news) {
    return (
      <FormScreen
        title="Enter spreads"
        subtitle={<Hint>{subject}</Hint>}
        form={form}
        action="Review"
        onBack={onClose}
      >
        <Hint>Enter each hour's spread in the sheet. The opposite direction gets its negative.</Hint>
        {grid.panel}
      </FormScreen>
    );
  }
  const figures = news.filter((cents) => cents !== undefined);
  const corrected = news.filter((cents, index) => cents !== undefined && entered.spreads[index]).length;
  const range = [Math.min(...figures), Math.max(...figures)].map((cents) => withThousands(spreadText(cents)));
  return (
    <Confirm
      title="Check the spreads"
      action="Save the spreads"
      topic="curtailments"
      send={() => call('enterSpreads', { body: { direction, month, spreads: news.map(spreadOrNull) } })}
      onDone={onClose}
      onBack={() => setNews(undefined)}
    >
      <Facts
        facts={{
          For: subject,
          'New hours': figures.length - corrected,
          'Corrected hours': corrected,
          Spreads: `${[...new Set(range)].join(' to ')} EUR/MWh`,
        }}
      />
      <Hint>
        Curtailed holders are told what they are paid. You can correct a spread until its month is credited.
      </Hint>
    </Confirm>
  );
}

export function CapScreen({ entered: { direction, cap }, onClose }: Props): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { cap: cap.amount },
    async (values) => {
      const body = { direction, year: cap.year, amount: moneyText(readCap(values.cap)) };
      await connection.call('setCompensationCap', { body });
      await connection.refetch(['curtailments']);
    },
    onClose,
  );
  return (
    <FormScreen title={`Cap for ${cap.year}`} form={form} action="Set the cap" onBack={onClose}>
      <TextField label="Cap on compensation (EUR)" inputMode="decimal" {...form.field('cap')} />
      <Hint>
        Both directions share it. It is never below the border's congestion income, which is{' '}
        {euros(cap.income)} so far. Compensation that is not yet credited is priced anew.
      </Hint>
    </FormScreen>
  );
}
