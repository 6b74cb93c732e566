import type { ReactElement } from 'react';
import type { Calendar, CalendarOutcome } from '../../../shared/api/calendar';
import { at } from '../../../shared/at';
import { auctionTitle } from '../../../shared/auction/title';
import { readDelivery } from '../../../shared/calendar/delivery';
import { changesText, settingText } from '../../../shared/timetable/labels';
import { capitalised, counted } from '../../wording';
import { Action } from '../parts/Action';
import { Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import type { Checked, Saved } from './calendar-sheet';

type Outcome = CalendarOutcome['outcome'];

const countOf = (outcomes: readonly CalendarOutcome[], wanted: Outcome): number =>
  outcomes.filter(({ outcome }) => outcome === wanted).length;

/** `Announce 24 auctions and change 2`, with the verbs given. Empty if there is nothing to do. */
function workText(outcomes: readonly CalendarOutcome[], announce: string, change: string): string {
  const [announced, changed] = [countOf(outcomes, 'announced'), countOf(outcomes, 'changed')];
  const parts = [
    announced > 0 && `${announce} ${counted(announced, 'auction')}`,
    changed > 0 && `${change} ${announced > 0 ? changed : counted(changed, 'auction')}`,
  ];
  return capitalised(parts.filter(Boolean).join(' and '));
}

interface Props {
  readonly calendar: Calendar;
  readonly checked: Checked;
  readonly onBack: () => void;
  /** The button that saves, with these words on it. */
  readonly action: (words: string) => ReactElement;
}

export function SaveScreen({
  calendar,
  checked: { entries, outcomes },
  onBack,
  action,
}: Props): ReactElement {
  const work = workText(outcomes, 'announce', 'change');
  const list = (title: string, wanted: Outcome): ReactElement | false =>
    countOf(outcomes, wanted) > 0 && (
      <Section title={title}>
        <Rows
          label={title}
          items={outcomes.flatMap((row, index) =>
            row.outcome === wanted ? { ...row, ...at(entries, index) } : [],
          )}
          row={(row) => ({
            title: auctionTitle({ ...row, horizon: readDelivery(row.delivery).horizon }),
            detail: wanted === 'changed' ? changesText(row) : `Gate: ${settingText(row.closesAt)}`,
          })}
        />
      </Section>
    );
  return (
    <Screen
      title={work ? 'Save the calendar?' : 'Nothing to save'}
      subtitle={<Hint>{`${calendar.borderId}, delivery in ${calendar.year}`}</Hint>}
      onBack={onBack}
      actions={work ? action(work) : <Action onClick={onBack}>Back to the calendar</Action>}
    >
      <Facts
        facts={{
          'To announce': countOf(outcomes, 'announced'),
          'To change': countOf(outcomes, 'changed'),
          'Saved already': countOf(outcomes, 'unchanged') || undefined,
          'Past their gate, not created': countOf(outcomes, 'passed') || undefined,
        }}
      />
      {work && (
        <Hint>
          Everyone sees an announced auction, and only cancelling takes it back. Its dates can be changed here
          until its bidding opens.
        </Hint>
      )}
      {list('To change', 'changed')}
      {list('To announce', 'announced')}
    </Screen>
  );
}

export function SavedNotice({ saved: { outcomes, sheetProblem } }: { readonly saved: Saved }): ReactElement {
  return (
    <Notice intent={sheetProblem ? 'warning' : 'success'} title="The calendar is saved">
      {workText(outcomes, 'announced', 'changed') || 'The server had it all already'}.
      {countOf(outcomes, 'announced') > 0 && ' Enter each offer before it is due.'}
      {sheetProblem && ` The sheet does not show that yet. ${sheetProblem}`}
    </Notice>
  );
}
