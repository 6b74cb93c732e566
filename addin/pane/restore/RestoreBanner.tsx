import { Link } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useConnection, useWorkspace, type Place } from '../context';
import { Notice } from '../parts/Notice';
import { restoreArea } from './area';
import { restoreQuery } from './queries';

/** On every screen of the office, for as long as anything is held. */
export function RestoreBanner({ place }: { readonly place: Place }): ReactElement | null {
  const { session, go } = useWorkspace();
  const enabled = restoreArea.isFor(session.user);
  const hold = useQuery({ ...restoreQuery(useConnection()), enabled }).data?.hold;
  if (!enabled || !hold || (place.screen === 'area' && place.area === 'restore')) return null;
  const { gatesResumedAt, billingResumedAt } = hold;
  if (gatesResumedAt && billingResumedAt) return null;
  return (
    <Notice intent="warning" isBanner>
      {gatesResumedAt ? 'Billing is' : billingResumedAt ? 'Gates are' : 'Gates and billing are'} held after a
      restore.{' '}
      <Link inline onClick={() => go({ screen: 'area', area: 'restore' })}>
        Review
      </Link>
    </Notice>
  );
}
