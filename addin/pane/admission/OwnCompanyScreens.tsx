import type { ReactElement } from 'react';
import { MENU, useWorkspace } from '../context';
import { ParticipantScreens } from '../participants/ParticipantScreens';

export function OwnCompanyScreens(): ReactElement {
  const { session, go } = useWorkspace();
  return <ParticipantScreens participantId={session.user.company.id} onBack={() => go(MENU)} />;
}
