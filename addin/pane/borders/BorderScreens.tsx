import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Border } from '../../../shared/api/borders';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { BorderScreen } from './BorderScreen';
import { NewBorderScreen } from './NewBorderScreen';
import { bordersQuery } from './queries';

const tsoNames = ({ office, partner }: Border): string =>
  partner ? `${office.name} and ${partner.name}` : office.name;

export function BorderScreens(): ReactElement {
  const { go } = useWorkspace();
  const { data: borders, error } = useQuery(bordersQuery(useConnection()));
  const [shown, show] = useState<'list' | 'new' | { id: string }>('list');
  const own = borders?.filter(({ isOwn }) => isOwn) ?? [];
  const others = borders?.filter(({ isOwn }) => !isOwn) ?? [];
  const border = own.find(({ id }) => typeof shown === 'object' && id === shown.id);
  if (shown === 'new') return <NewBorderScreen onBack={() => show('list')} onDone={show} />;
  if (border) return <BorderScreen border={border} onBack={() => show('list')} />;
  return (
    <Screen
      title="Borders"
      onBack={() => go(MENU)}
      actions={<Action onClick={() => show('new')}>Set up a border</Action>}
    >
      <ErrorNotice error={error} />
      {!borders && !error && <Spinner size="small" label="Loading" />}
      {borders && own.length === 0 && (
        <Hint>Your office has no border yet. Set one up to hold auctions on it.</Hint>
      )}
      {own.length > 0 && (
        <Rows
          label="Your borders"
          items={own}
          row={(each) => ({
            title: each.id,
            aside: each.partner && 'Two TSOs',
            detail: readRulebook(each.rulebook).title,
            onClick: () => show(each),
          })}
        />
      )}
      {others.length > 0 && (
        <Section title="Other offices' borders">
          <Rows
            label="Other offices' borders"
            items={others}
            row={(each) => ({ title: each.id, detail: tsoNames(each) })}
          />
        </Section>
      )}
    </Screen>
  );
}
