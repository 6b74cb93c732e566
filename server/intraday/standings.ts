import type { User } from '../../shared/api/accounts';
import type { IntradayMeasure } from '../../shared/api/intraday';
import { objectionTo } from '../../shared/intraday/standing';
import { asSentence, capitalised, counted } from '../../shared/wording';
import { notify } from '../notices/notify';
import { officesOf } from '../participants/store';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { commandAsTso, record, sessionTerms } from './command';

const DEEDS = { warn: 'warned', exclude: 'excluded', readmit: 'readmitted' } as const;
const CLEAN = { faults: 0, warnedAt: null, excludedAt: null };

/** Art. 6.6.3 m of cz-at. The TSOs are entitled to these, so none of them happens by itself. */
export function takeMeasure(
  context: Context,
  user: User,
  { borderId, participantId: companyId }: { borderId: string; participantId: string },
  { measure, reason }: IntradayMeasure,
): Promise<void> {
  return commandAsTso(context, user, borderId, async (command) => {
    const { transaction, border, now } = command;
    const where = { borderId, companyId };
    const admission =
      isUuid(companyId) && (await transaction.admission.findFirst({ where, include: { company: true } }));
    if (!admission) throw new Refusal('not-found', `There is no such participant on ${borderId}.`);
    const terms = sessionTerms(border);
    const standing = (await transaction.intradayStanding.findFirst({ where })) ?? CLEAN;
    const objection = objectionTo(measure, standing, terms);
    if (objection) throw new Refusal('condition-not-met', `${objection}.`);
    const data = { [measure === 'warn' ? 'warnedAt' : 'excludedAt']: new Date(now) };
    await (measure === 'readmit'
      ? transaction.intradayStanding.deleteMany({ where })
      : transaction.intradayStanding.updateMany({ where, data }));
    const [deed, { name }, { faults }] = [DEEDS[measure], admission.company, standing];
    const effects = {
      warn: `It has had a missing or wrong schedule in ${counted(faults, 'session')}. With ${terms.faultsToExclude}, it may be excluded from intraday.`,
      exclude: 'It can make no intraday request, and those that await acceptance will be rejected.',
      readmit: 'It may make requests again, and its faults are counted anew.',
    };
    await record(
      command,
      {
        action: `intraday-participant.${deed}`,
        subject: name,
        concernedId: companyId,
        details: { reason, faults },
      },
      [companyId],
    );
    await notify(transaction, {
      to: [companyId, ...officesOf(border)],
      at: now,
      kind: `intraday-${deed}`,
      title: `${capitalised(deed)}: ${name}, for intraday on ${borderId}`,
      text: `${user.company.name} has ${deed} the company. ${asSentence(reason)} ${effects[measure]}`,
    });
  });
}
