import type { Area } from '../menu/area';
import { BooksScreens } from './BooksScreens';

export const booksArea: Area = {
  title: 'Books',
  detail: 'Trial balance, VAT, journal, and closing a month',
  isFor: ({ role, company }) => company.kind === 'office' && role !== 'administrator',
  Screens: BooksScreens,
};
