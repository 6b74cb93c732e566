import { FileLadderScreens } from '../documents/FileLadderScreens';
import { ReadDocumentScreen } from '../documents/ReadDocumentScreen';
import type { FileTool } from './tool';

/** The entries of "Work with files", in order. */
export const fileTools: readonly FileTool[] = [
  {
    title: 'Bid at another office',
    detail: 'Make a ladder sheet, backtest it, and export it for upload',
    Screens: FileLadderScreens,
  },
  {
    title: 'Read an ENTSO-E document',
    detail: 'Results, offers, rights, bids or a schedule, into a sheet',
    Screens: ReadDocumentScreen,
  },
];
