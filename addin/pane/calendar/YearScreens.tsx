import { Button } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Calendar } from '../../../shared/api/calendar';
import { calendarKey, isEditable } from '../../sheets/calendar/layout';
import { MENU, useConnection, useWorkspace } from '../context';
import { FaultList } from '../ladder/FaultList';
import { Action } from '../parts/Action';
import { ButtonRow, Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { CalendarSheet, type Checked, type Saved } from './calendar-sheet';
import { SaveScreen, SavedNotice } from './SaveScreens';
import { YearSummary } from './YearSummary';

type Stage = { readonly key?: string } & (
  | { readonly name: 'start' | 'reload' }
  | { readonly name: 'checked'; readonly checked: Checked }
  | { readonly name: 'saved'; readonly saved: Saved }
);
const START: Stage = { name: 'start' };

/** Whether the workbook has the sheet. The user may delete it at any time. */
function useHasSheet(key: string | undefined): {
  hasSheet: boolean | undefined;
  look: () => Promise<unknown>;
} {
  const { registers, workbook } = useWorkspace().desk;
  const { data: hasSheet, refetch: look } = useQuery({
    queryKey: ['has-sheet', key],
    gcTime: 0,
    queryFn: async () => {
      const sheetId = await registers.sheetId(key ?? '');
      return (await workbook.sheets()).some(({ id }) => id === sheetId);
    },
  });
  useEffect(() => workbook.subscribe(({ type }) => void (type === 'activated' && look())), [workbook, look]);
  return { hasSheet, look };
}

interface Props {
  /** Missing while it loads. */
  readonly calendar: Calendar | undefined;
  /** The choice of border and year. */
  readonly children: ReactNode;
}

export function YearScreens({ calendar, children }: Props): ReactElement {
  const connection = useConnection();
  const { desk, go } = useWorkspace();
  const key = calendar && calendarKey(calendar);
  const sheet = calendar && new CalendarSheet(connection, desk, calendar);
  // Until that is known nothing is opened, since it would overwrite unsaved edits.
  const { hasSheet, look } = useHasSheet(key);
  const [last, setStage] = useState<Stage>(START);
  const stage = last.key === key ? last : START;
  const step = useMutation({
    mutationFn: (run: () => Promise<Stage>) => run(),
    onMutate: () => key,
    onSuccess: (next, _, startedFor) => setStage({ ...next, key: startedFor }),
    onSettled: () => look(),
  });
  const moveTo = (next: Stage): void => {
    step.reset();
    setStage({ ...next, key });
  };
  const action = (words: string, run: (current: CalendarSheet) => Promise<Stage>): ReactElement => (
    <>
      <ErrorNotice error={step.error} />
      <Action
        isBusy={step.isPending}
        isDisabled={!sheet || hasSheet === undefined}
        onClick={() => sheet && step.mutate(() => run(sheet))}
      >
        {words}
      </Action>
    </>
  );
  const load = (current: CalendarSheet): Promise<Stage> => current.load().then(() => START);

  if (stage.name === 'reload') {
    return (
      <Screen title="Reload the sheet?" onBack={() => moveTo(START)} actions={action('Reload', load)}>
        <Hint>
          It gets the server&apos;s dates again, and the proposals for auctions that are not announced. Edits
          that you have not saved are lost. Columns of your own stay.
        </Hint>
      </Screen>
    );
  }
  if (calendar && stage.name === 'checked' && stage.checked.faults.length === 0) {
    const save = async (current: CalendarSheet): Promise<Stage> => ({
      name: 'saved',
      saved: await current.save(stage.checked),
    });
    return (
      <SaveScreen
        calendar={calendar}
        checked={stage.checked}
        onBack={() => moveTo(START)}
        action={(words) => action(words, save)}
      />
    );
  }

  const isEditing = calendar && isEditable(calendar) && hasSheet;
  const check = async (current: CalendarSheet): Promise<Stage> => ({
    name: 'checked',
    checked: await current.check(),
  });
  return (
    <Screen
      title="Calendar"
      onBack={() => go(MENU)}
      actions={isEditing ? action('Check and save', check) : action('Open as a sheet', load)}
    >
      {children}
      {stage.name === 'saved' && <SavedNotice saved={stage.saved} />}
      {key && isEditing && (
        <ButtonRow>
          <Button size="small" onClick={() => step.mutate(() => desk.registers.show(key).then(() => stage))}>
            Show the sheet
          </Button>
          <Button size="small" onClick={() => moveTo({ name: 'reload' })}>
            Reload from the server
          </Button>
        </ButtonRow>
      )}
      {key && stage.name === 'checked' ? (
        <FaultList
          faults={stage.checked.faults}
          onSelect={(cell) => step.mutate(() => desk.registers.show(key, cell).then(() => stage))}
        />
      ) : (
        calendar && <YearSummary calendar={calendar} />
      )}
    </Screen>
  );
}
