import type { Area } from '../menu/area';
import { StandingScreens } from './StandingScreens';

export const standingLaddersArea: Area = {
  title: 'Standing ladders',
  detail: 'Default bids that the server submits when an auction opens',
  isFor: ({ company }) => company.kind === 'participant',
  Screens: StandingScreens,
};
