import { counted } from '../../../shared/wording';
import { rotateKey } from '../../keys/rotate';
import { openVault } from '../../keys/vault';
import { type Flags, readSettings } from '../../platform/settings/settings';
import { atTerminal, explained, requireDatabase } from '../terminal';

export type RotateFlags = Flags & { secretLost?: boolean };

export function runRotateKey(flags: RotateFlags): Promise<void> {
  return explained(async () => {
    const settings = readSettings('server', flags, process.env);
    requireDatabase(settings);
    const { key, forgottenApps } = await atTerminal(settings, (terminal) =>
      rotateKey(terminal, openVault(settings.secret), flags.secretLost === true),
    );
    console.log(`Receipts and results are now signed with the key ${key.publicKey}.`);
    console.log(
      key.endorsement
        ? 'The old key vouches for it, so the keys that participants have saved go on working.'
        : 'No earlier key vouches for it. Tell participants and auditors to save the keys again.',
    );
    if (forgottenApps > 0)
      console.log(`${counted(forgottenApps, 'user')} must set up an authenticator app again.`);
  });
}
