import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { directionLabel } from '../../../shared/auction/title';
import { timeLabel } from '../../../shared/calendar/market-time';
import { quoted } from '../../../shared/formats/cell';
import { entriesBehind } from '../../../shared/nominations/position';
import { hourLabel } from '../../../shared/rights/hours';
import { withThousands } from '../../../shared/units/quantities';
import type { LedgerEntry } from '../../sheets/position/entries';
import { figureHeader } from '../../sheets/position/layout';
import { selectedFigure, type SelectedFigure } from '../../sheets/position/selected-figure';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Facts, Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { afresh, entriesQuery } from './queries';

const mwText = (mw: number): string => `${mw < 0 ? '−' : ''}${withThousands(Math.abs(mw))} MW`;

interface PartsProps {
  readonly selected: SelectedFigure;
  readonly entries: readonly LedgerEntry[];
}

function Parts({ selected: { figure, hour, holderEic, shown }, entries }: PartsProps): ReactElement {
  const own = entries.filter(({ holder }) => holderEic === undefined || holder.eic === holderEic);
  const parts = entriesBehind(own, figure, hour);
  const total = parts.reduce((sum, { mw }) => sum + mw, 0);
  return (
    <>
      <Facts facts={{ [figureHeader(figure)]: mwText(total) }} />
      {shown !== total && (
        <Notice intent="warning">
          The cell shows {quoted(shown)}. Open the sheet again to bring it up to date.
        </Notice>
      )}
      {parts.length === 0 && <Hint>No movement makes up this figure.</Hint>}
      <Rows
        label="Movements"
        items={parts}
        row={({ entry, mw }) => ({
          title: entry.title,
          aside: (mw > 0 ? '+' : '') + mwText(mw),
          detail: [holderEic === undefined && entry.holder.name, entry.source, timeLabel(entry.at, 'second')]
            .filter(Boolean)
            .join(' · '),
        })}
      />
    </>
  );
}

interface Props {
  readonly first: SelectedFigure;
  readonly onBack: () => void;
}

/** The movements behind one cell of a position sheet. */
export function FigureScreen({ first, onBack }: Props): ReactElement {
  const connection = useConnection();
  const { desk, session } = useWorkspace();
  const [selected, select] = useState(first);
  const next = useMutation({ mutationFn: () => selectedFigure(desk.workbook), onSuccess: select });
  const { direction, hour, holderEic } = selected;
  const day = selected.day.toString();
  const entries = useQuery(afresh(entriesQuery(connection, { direction, from: day, to: day })));
  const { company } = session.user;
  const isOthers = company.kind === 'participant' && holderEic !== company.eic;
  return (
    <Screen
      title="Behind the figure"
      subtitle={<Hint>{`${directionLabel(direction)}, ${hourLabel(hour)}`}</Hint>}
      onBack={onBack}
      actions={
        <>
          <ErrorNotice error={next.error} />
          <Action isBusy={next.isPending} onClick={() => next.mutate()}>
            Explain the selected figure
          </Action>
        </>
      }
    >
      <ErrorNotice error={entries.error} />
      {entries.isPending && <Spinner size="small" label="Fetching the movements" />}
      {isOthers ? (
        <Notice intent="warning">
          That sheet does not show the position of {company.name}. Open your own.
        </Notice>
      ) : (
        entries.data && <Parts selected={selected} entries={entries.data} />
      )}
    </Screen>
  );
}
