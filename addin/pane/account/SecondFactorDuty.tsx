import { Link } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useConnection, useStore, type Place } from '../context';
import { Notice } from '../parts/Notice';
import { AuthenticatorSetUp } from './AuthenticatorSetUp';

interface Props {
  readonly place: Place | null;
  readonly go: (place: Place) => void;
}

/** Warns ahead, so that the duty does not first show itself minutes before a gate. */
export function SecondFactorBanner({ place, go }: Props): ReactElement | null {
  const secondFactor = useStore(useConnection().secondFactor);
  const [putOff, setPutOff] = useState<string>();
  const from = secondFactor?.isSetUp === false ? secondFactor.requiredFrom : null;
  if (!from || from === putOff || (place?.screen === 'area' && place.area === 'account')) return null;
  return (
    <Notice intent="warning" isBanner>
      From {timeLabel(Date.parse(from))} you need an authenticator app.{' '}
      <Link inline onClick={() => go({ screen: 'area', area: 'account' })}>
        Set it up
      </Link>{' '}
      ·{' '}
      <Link inline onClick={() => setPutOff(from)}>
        Later
      </Link>
    </Notice>
  );
}

/** All that a user sees while their second factor is overdue. */
export function SecondFactorFirst(): ReactElement {
  return (
    <AuthenticatorSetUp>
      <Notice intent="warning">
        The auction office requires this before you go on. Your sheets and submitted bids are safe.
      </Notice>
    </AuthenticatorSetUp>
  );
}
