import type { Area } from '../menu/area';
import { DocumentScreens } from './DocumentScreens';

export const documentsArea: Area = {
  title: 'ENTSO-E documents',
  detail: "Exchange XML files with this server's office",
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: DocumentScreens,
};
