import type { ReactElement } from 'react';

/** For an operator: whether a company has its administrator yet, and the way to invite the first. */
export function FirstAdministrator(_props: { readonly companyId: string }): ReactElement | null {
  return null;
}
