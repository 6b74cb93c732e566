import type { ReactElement } from 'react';

export function NoticesButton(_props: { readonly onClick: () => void }): ReactElement | null {
  return null;
}
