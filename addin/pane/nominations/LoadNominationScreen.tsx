import type { ReactElement } from 'react';
import type { NominationDay } from '../../../shared/api/nominations';
import { readNominationTable, type NominationTable } from '../../../shared/formats/mw/nomination-table';
import { dayTitle } from '../../sheets/nominations/nomination-sheet';
import { capitalised } from '../../wording';
import { Action } from '../parts/Action';
import { ImportField } from '../parts/ImportField';
import { Hint } from '../parts/Layout';
import { profileText } from '../parts/profile-text';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useImport } from '../parts/use-import';

interface Props {
  readonly state: NominationDay;
  readonly onClose: () => void;
  readonly onLoad: (schedules: NominationTable['schedules']) => void;
}

const HINT = 'CSV, .xlsx or cells, headed Hour and MW, or Hour, Long-term and Daily, or H1, H2 and so on.';

export function LoadNominationScreen({ state, onClose, onLoad }: Props): ReactElement {
  const wanted = { ...state, kinds: state.schedules.map(({ kind }) => kind) };
  const input = useImport((source, choices) => readNominationTable(source, wanted, choices));
  const { value } = input;
  return (
    <Screen
      title="Load a nomination"
      subtitle={<Hint>{dayTitle(state)}</Hint>}
      onBack={onClose}
      actions={
        <Action isDisabled={!value} onClick={() => value && onLoad(value.schedules)}>
          Put it into the sheet
        </Action>
      }
    >
      <Hint>
        It replaces what is typed in the sheet. An hour with nothing keeps what stands. Nothing is sent.
      </Hint>
      <ImportField input={input} hint={HINT}>
        {({ schedules }) => (
          <Rows
            label="Schedules that were read"
            items={schedules}
            row={({ kind, mw }) => ({ title: `${capitalised(kind)} rights`, detail: profileText(mw) })}
          />
        )}
      </ImportField>
    </Screen>
  );
}
