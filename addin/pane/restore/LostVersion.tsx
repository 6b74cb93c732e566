import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useConnection } from '../context';
import { Notice } from '../parts/Notice';
import { restoreQuery } from './queries';

/** For a sheet that grew from a later version than the server has. */
export function LostVersion({ version }: { readonly version: number }): ReactElement | null {
  const restore = useQuery(restoreQuery(useConnection())).data?.restore;
  // With no restore, the server's version has only not been fetched again yet.
  if (!restore) return null;
  return (
    <Notice intent="error" title={`Version ${version} was lost`}>
      The server was restored to its state of {timeLabel(Date.parse(restore.backupTakenAt))}. Submit again, or
      after the gate send your receipt to the office.
    </Notice>
  );
}
