import type { ReactElement } from 'react';
import { ROLES_AT, type Role } from '../../../shared/api/accounts';
import { capitalised } from '../../wording';
import { useWorkspace } from '../context';
import { ChoiceField } from '../parts/fields';

const HINTS: Readonly<Record<Role, string>> = {
  trader: "Submits and withdraws the company's bids",
  finance: 'Reads, and changes no bid or auction',
  administrator: "Invites and manages the company's users",
  operator: "Runs the office's auctions and admits participants",
  auditor: 'Reads closed auctions and the audit log',
};

interface Props {
  readonly value: Role;
  readonly onChange: (role: Role) => void;
  readonly error: string | undefined;
}

/** The roles that the user's company can have. */
export function RoleField(props: Props): ReactElement {
  const roles = ROLES_AT[useWorkspace().session.user.company.kind];
  return (
    <ChoiceField label="Role" hint={HINTS[props.value]} choices={roles} describe={capitalised} {...props} />
  );
}
