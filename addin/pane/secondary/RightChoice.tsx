import { useQuery } from '@tanstack/react-query';
import type { ComponentProps, ReactElement } from 'react';
import { mwSpan } from '../../wording';
import { AUCTIONS, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ChoiceField } from '../parts/fields';
import { Hint } from '../parts/Layout';
import { Screen } from '../parts/Screen';
import { type Tradable, tradablesQuery } from './queries';

export type Tradables = readonly [Tradable, ...Tradable[]];

interface Props {
  readonly title: string;
  readonly isWanted: (tradable: Tradable) => boolean;
  /** Shown where there is none. */
  readonly otherwise: string;
  readonly onBack: () => void;
  readonly children: (tradables: Tradables) => ReactElement;
}

/** Shows a form once there are rights to choose from. */
export function WithRights({ isWanted, otherwise, children, ...screen }: Props): ReactElement {
  const { go } = useWorkspace();
  const { data, error } = useQuery(tradablesQuery(useConnection()));
  if (!data) return <Fetching {...screen} error={error} />;
  const [first, ...others] = data.filter(isWanted);
  if (first) return children([first, ...others]);
  return (
    <Screen {...screen} actions={<Action onClick={() => go(AUCTIONS)}>Show the auctions</Action>}>
      <Hint>{otherwise}</Hint>
    </Screen>
  );
}

export function chosenOf(tradables: Tradables, rightId: string): Tradable {
  return tradables.find(({ right }) => right.id === rightId) ?? tradables[0];
}

export function RightField({
  tradables,
  ...field
}: { readonly tradables: Tradables } & Pick<
  ComponentProps<typeof ChoiceField<string>>,
  'value' | 'onChange' | 'hint'
>): ReactElement {
  const describe = (id: string): string => {
    const { right, held } = chosenOf(tradables, id);
    const most = mwSpan([Math.max(...held.map(([, , mw]) => mw))]);
    return `${right.title} (${most}${right.isTransferred ? ', received' : ''})`;
  };
  return (
    <ChoiceField
      label="Right"
      choices={tradables.map(({ right }) => right.id)}
      describe={describe}
      {...field}
    />
  );
}
