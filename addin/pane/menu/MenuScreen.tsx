import type { ReactElement } from 'react';
import { AUCTIONS, useWorkspace, type AreaName, type Place } from '../context';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { areas } from './areas';

export function MenuScreen(): ReactElement {
  const { session, go } = useWorkspace();
  const entries: { title: string; detail: string; place: Place }[] = [
    { title: 'Auctions', detail: 'Those that are open, and results', place: AUCTIONS },
    ...(Object.keys(areas) as AreaName[])
      .filter((area) => areas[area].isFor(session.user))
      .map((area) => ({ ...areas[area], place: { screen: 'area', area } as const })),
  ];
  return (
    <Screen title="Menu" onBack={() => go(AUCTIONS)}>
      <Rows
        label="Menu"
        items={entries}
        row={({ title, detail, place }) => ({ title, detail, onClick: () => go(place) })}
      />
    </Screen>
  );
}
