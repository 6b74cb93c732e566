import type { ReactElement } from 'react';
import type { Role } from '../../../shared/api/accounts';
import { AUCTIONS, useWorkspace, type AreaName, type Place } from '../context';
import { Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { areas, groups } from './areas';

type Heading = keyof typeof groups;

interface Entry {
  readonly title: string;
  readonly detail: string;
  readonly place: Place;
}

const AUCTIONS_ENTRY: Entry = {
  title: 'Auctions',
  detail: 'Those that are open, and results',
  place: AUCTIONS,
};

const FIRST_HEADINGS: Partial<Record<Role, Heading>> = { finance: 'Money', administrator: 'Company' };

export function MenuScreen(): ReactElement {
  const { session, go } = useWorkspace();
  const entriesOf = (heading: Heading): Entry[] => [
    ...(heading === 'Bidding' ? [AUCTIONS_ENTRY] : []),
    ...(Object.keys(groups[heading]) as AreaName[])
      .filter((area) => areas[area].isFor(session.user))
      .map((area) => ({ ...areas[area], place: { screen: 'area', area } as const })),
  ];
  const first = FIRST_HEADINGS[session.user.role] ?? 'Bidding';
  const headings = [...new Set([first, ...(Object.keys(groups) as Heading[])])];
  return (
    <Screen title="Menu" onBack={() => go(AUCTIONS)}>
      {headings
        .filter((heading) => entriesOf(heading).length > 0)
        .map((heading) => (
          <Section key={heading} title={heading} isOverline>
            <Rows
              label={`Menu: ${heading}`}
              items={entriesOf(heading)}
              row={({ title, detail, place }) => ({ title, detail, onClick: () => go(place) })}
            />
          </Section>
        ))}
    </Screen>
  );
}
