import { Button, Spinner } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  /** Without one, it submits the screen's form. */
  readonly onClick?: () => void;
  readonly isBusy?: boolean;
  readonly isDisabled?: boolean;
  readonly isSecondary?: boolean;
  readonly children: ReactNode;
}

/** A screen's main button. While it is busy it keeps the focus, and a second click does nothing. */
export function Action({
  onClick,
  isBusy = false,
  isDisabled = false,
  isSecondary,
  children,
}: Props): ReactElement {
  return (
    <Button
      type={onClick ? 'button' : 'submit'}
      appearance={isSecondary ? 'secondary' : 'primary'}
      disabledFocusable={isBusy || isDisabled}
      icon={isBusy ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
      onClick={(event) => {
        // The second half of a double click lands on the next screen's button, which may be Submit.
        if (event.detail <= 1) onClick?.();
        else event.preventDefault();
      }}
    >
      {children}
    </Button>
  );
}
