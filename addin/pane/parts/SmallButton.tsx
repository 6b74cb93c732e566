import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';

export function SmallButton(props: {
  readonly onClick: () => void;
  readonly children: string;
}): ReactElement {
  return <Button size="small" {...props} />;
}
