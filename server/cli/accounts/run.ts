import type { IssuedLink } from '../../../shared/api/passwords';
import { nameSchema } from '../../../shared/api/users';
import { timeLabel } from '../../../shared/calendar/market-time';
import { InputError } from '../../../shared/input-error';
import { isPartyEic } from '../../../shared/participants/eic';
import { addOperator, type NewOperator, unlockUser } from '../../accounts/host-commands';
import { readEmail } from '../../accounts/users';
import { type Flags, readSettings } from '../../platform/settings/settings';
import { atTerminal, explained, requireDatabase } from '../terminal';

export type OperatorFlags = Flags & NewOperator;
export type ResetFlags = Flags & { email: string; clearSecondFactor?: boolean };

function readName(flag: string, text: string): string {
  const { data, error } = nameSchema.safeParse(text);
  if (data === undefined) throw new InputError(flag, error.issues.map(({ message }) => message).join('. '));
  return data;
}

/** Before the database is opened, so that a slip does not leave a new data folder behind. */
function readOperator(flags: OperatorFlags): NewOperator {
  const eic = flags.eic.trim().toUpperCase();
  if (!isPartyEic(eic))
    throw new InputError('eic', `"${eic}" is not the EIC code of a party. Check its 16 characters`);
  const office = flags.office === undefined ? undefined : readName('office', flags.office);
  return { eic, office, name: readName('name', flags.name), email: readEmail(flags.email) };
}

function printLink({ email, expiresAt, handOver }: IssuedLink): void {
  if (!handOver) return;
  console.log(
    `Give this link to ${email} alone. It works once, until ${timeLabel(Date.parse(expiresAt))}:\n`,
  );
  console.log(`  ${handOver.url}\n`);
  console.log('In Excel, choose "I have an invitation or reset code" and paste:\n');
  console.log(`  ${handOver.linkCode}`);
}

export function runAddOperator(flags: OperatorFlags): Promise<void> {
  return explained(async () => {
    const operator = readOperator(flags);
    const settings = readSettings('server', flags, process.env);
    const { office, link } = await atTerminal(settings, (terminal) => addOperator(terminal, operator));
    console.log(`${operator.name} is invited as an operator of ${office.name} (${office.eic}).`);
    printLink(link);
  });
}

export function runResetPassword(flags: ResetFlags): Promise<void> {
  return explained(async () => {
    const settings = readSettings('server', flags, process.env);
    requireDatabase(settings);
    const { link, needsCode } = await atTerminal(settings, (terminal) => unlockUser(terminal, flags));
    console.log("The user's company has been told of this reset.");
    if (needsCode)
      console.log('They also need their authenticator app. If it is lost, add --clear-second-factor.');
    printLink(link);
  });
}
