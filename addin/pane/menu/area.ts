import type { ComponentType } from 'react';
import type { User } from '../../../shared/api/accounts';

/** An entry of the menu, and the screens behind it. */
export interface Area {
  readonly title: string;
  /** One line on what can be done there. */
  readonly detail: string;
  readonly isFor: (user: User) => boolean;
  readonly Screens: ComponentType;
}
