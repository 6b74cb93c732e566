import { Button } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import type { Border } from '../../../shared/api/borders';
import { directionLabel } from '../../../shared/auction/title';
import { directionsOf, holderOf } from '../../../shared/rulebooks/border';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { termsFor } from '../../../shared/rulebooks/rulebook';
import { dailyHolders, otherAreaOf } from '../../../shared/timetable/areas';
import { openCalendar } from '../calendar/choice';
import { useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { ChangeScreen, type Change } from './ChangeScreen';

interface Props {
  readonly border: Border;
  readonly onBack: () => void;
}

export function BorderScreen({ border, onBack }: Props): ReactElement {
  const { session, go } = useWorkspace();
  const [change, setChange] = useState<Change | null>(null);
  if (change) return <ChangeScreen border={border} change={change} onBack={() => setChange(null)} />;

  const { id, office, partner, createsDailyAuctions } = border;
  const rulebook = readRulebook(border.rulebook);
  const offices = { id, officeId: office.id, officeArea: office.area, partnerId: partner?.id ?? null };
  const ownId = session.user.company.id;
  const shareOf = (officeId: string): string =>
    directionsOf(id)
      .flatMap((direction) => {
        const held = rulebook.horizons.filter(
          (horizon) => holderOf(offices, termsFor(rulebook, direction, horizon)) === officeId,
        );
        return held.length > 0 ? `${directionLabel(direction)}: ${held.join(', ')}.` : [];
      })
      .join(' ');
  const button = (words: string, next: Change): ReactElement => (
    <Button size="small" onClick={() => setChange(next)}>
      {words}
    </Button>
  );
  return (
    <Screen
      title={`Border ${id}`}
      subtitle={<Hint>{rulebook.title}</Hint>}
      onBack={onBack}
      actions={<Action onClick={() => openCalendar(id, go)}>Go to its calendar</Action>}
    >
      <Section title="Who holds its new auctions">
        <Rows
          label="TSOs"
          items={partner ? [office, partner] : [office]}
          row={(tso) => ({
            title: tso.name,
            aside: `TSO of ${tso.area}`,
            detail: shareOf(tso.id) || 'None.',
          })}
        />
      </Section>
      {rulebook.horizons.includes('daily') && (
        <Facts
          facts={{
            'Daily auctions': createsDailyAuctions ? 'Created from the timetable' : 'Created by hand',
          }}
        />
      )}
      <Facts
        facts={Object.fromEntries(
          Object.entries(border.areaEics).map(([area, eic]) => [`EIC code of ${area}`, eic ?? 'None']),
        )}
      />
      <ButtonRow>
        {dailyHolders(rulebook, offices).includes(ownId) &&
          (createsDailyAuctions
            ? button('Stop creating daily auctions', 'stop-daily')
            : button('Start creating daily auctions', 'start-daily'))}
        {!partner && button(`Name the TSO of ${otherAreaOf(id, office.area)}`, 'partner')}
        {office.id === ownId && button('Change the EIC codes', 'codes')}
        {office.id === ownId ? button('Remove the border', 'remove') : button('Leave the border', 'leave')}
      </ButtonRow>
    </Screen>
  );
}
