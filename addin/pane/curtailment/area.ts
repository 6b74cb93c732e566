import type { Area } from '../menu/area';
import { CurtailmentScreens } from './CurtailmentScreens';

export const curtailmentArea: Area = {
  title: 'Curtailment',
  detail: 'What is cut in an emergency, and what is paid for it',
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: CurtailmentScreens,
};
