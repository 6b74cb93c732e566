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

function sizeText({ right, held }: Tradable): string {
  const most = mwSpan([Math.max(...held.map(([, , mw]) => mw))]);
  return right.isTransferred ? `${most}, received` : most;
}

export function RightField({
  tradables,
  hint,
  ...field
}: { readonly tradables: Tradables } & Pick<
  ComponentProps<typeof ChoiceField<string>>,
  'value' | 'onChange' | 'hint'
>): ReactElement {
  // A narrow pane has room for the title alone, so more is added only to tell two rights apart.
  const describe = (id: string): string => {
    const tradable = chosenOf(tradables, id);
    const { title } = tradable.right;
    const isShared = tradables.some(({ right }) => right.title === title && right.id !== id);
    return isShared ? `${title} (${sizeText(tradable)})` : title;
  };
  const size = `Up to ${sizeText(chosenOf(tradables, field.value))}`;
  return (
    <ChoiceField
      label="Right"
      choices={tradables.map(({ right }) => right.id)}
      describe={describe}
      hint={hint ? `${size}. ${hint}` : size}
      {...field}
    />
  );
}
