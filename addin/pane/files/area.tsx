import type { ReactElement } from 'react';
import { MENU, useWorkspace } from '../context';
import type { Area } from '../menu/area';
import { FileToolsScreen } from './FileToolsScreen';

function Screens(): ReactElement {
  const { desk, go } = useWorkspace();
  return <FileToolsScreen workbook={desk.workbook} onBack={() => go(MENU)} />;
}

export const filesArea: Area = {
  title: 'Work with files',
  detail: 'Bids for another office, and its documents',
  isFor: ({ role }) => role !== 'administrator',
  Screens,
};
