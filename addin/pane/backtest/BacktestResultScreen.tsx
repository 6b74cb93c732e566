import type { ReactElement } from 'react';
import { ASSUMPTION } from '../../../shared/backtest/summary';
import { answerText, clockHourLabel, hitRateText } from '../../../shared/backtest/wording';
import { deliveryLabel } from '../../../shared/calendar/delivery';
import { moneyText } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import { euros } from '../../../shared/wording';
import type { Backtest } from '../../sheets/backtest/layout';
import { Action } from '../parts/Action';
import { Facts, Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { WinChart } from './WinChart';

interface Props {
  readonly backtest: Backtest;
  readonly onBack: () => void;
  readonly onDone: () => void;
}

export function BacktestResultScreen({ backtest, onBack, onDone }: Props): ReactElement {
  const { specification, question, summary, notes } = backtest;
  const { total, auctions, hours } = summary;
  return (
    <Screen
      title="What the ladder would have won"
      onBack={onBack}
      actions={<Action onClick={onDone}>Back to the ladder</Action>}
    >
      {question && <Notice intent="info">{answerText(total, question, specification)}.</Notice>}
      <Facts
        facts={{
          Auctions: withThousands(auctions.length),
          Won: `${withThousands(total.wonMwh)} of ${withThousands(total.bidMwh)} MWh`,
          'Hit rate': hitRateText(total),
          'Mean price': `${withThousands(moneyText(total.meanPrice))} ${specification.terms.priceUnit}`,
          Cost: euros(total.cost),
          Profit: total.profit ? euros(total.profit) : undefined,
        }}
      />
      <WinChart
        by={specification.isHourly ? 'day' : 'auction'}
        bars={auctions.map((own) => ({ ...own, label: deliveryLabel(own.delivery) }))}
      />
      {hours.length > 0 && (
        <WinChart by="hour" bars={hours.map((own) => ({ ...own, label: clockHourLabel(own.clockHour) }))} />
      )}
      <Hint>{ASSUMPTION}. A tie goes against you. The sheets have every figure.</Hint>
      {notes.map((note) => (
        <Notice key={note} intent="warning">
          {note}.
        </Notice>
      ))}
    </Screen>
  );
}
