import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { RULES_VERSION } from '../../../shared/rulebooks/terms';
import { serverQuery } from '../../sync/queries';
import { useConnection, useStore } from '../context';
import { Notice } from '../parts/Notice';

/** What holds on every screen. */
export function Banners(): ReactElement {
  const connection = useConnection();
  const isReachable = useStore(connection.isReachable);
  const server = useQuery(serverQuery(connection)).data;
  return (
    <>
      {!isReachable && (
        <Notice intent="warning" isBanner>
          No connection to the server. Your sheets and the preview still work.
        </Notice>
      )}
      {server && server.rulesVersion !== RULES_VERSION && (
        <Notice intent="warning" isBanner>
          The server clears by rules version {server.rulesVersion} and this add-in by {RULES_VERSION}, so
          previews may be wrong. Reload the add-in.
        </Notice>
      )}
    </>
  );
}
