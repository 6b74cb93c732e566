import type { User } from '../../shared/api/accounts';
import {
  type DefaultConfirmation,
  type DefaultPreview,
  defaultPreviewSchema,
  type Extent,
} from '../../shared/api/arrears';
import { consequenceSentences } from '../../shared/arrears/wording';
import { borderOf } from '../../shared/rulebooks/border';
import { asSentence } from '../../shared/wording';
import { requireDefaultDecider } from '../access/arrears';
import { lockCover } from '../cover/account';
import type { Books } from '../journal/journal';
import { lockAdmissions } from '../participants/command';
import { exclude } from '../participants/exclusion';
import { lockBooksOn } from '../participants/obligations';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { lockRights } from '../rights/ledger';
import { type Case, findDefault } from './default-listing';
import { reviewGuaranteeDuty } from './guarantee-duty';
import { planDefault } from './plan';
import { announce } from './proposals';
import { drawGuarantees, takeRights } from './sanctions';

/** A default touches a border's admissions, the books, the rights and the company's cover, so it locks all four. */
function decide<Result>(
  { databases, clock }: Context,
  user: User,
  id: string,
  work: (books: Books, proposal: Case) => Promise<Result>,
): Promise<Result> {
  const officeId = requireDefaultDecider(user);
  return databases.general.$transaction(async (transaction) => {
    const { direction, companyId, rightId } = await findDefault(transaction, user, id);
    await lockAdmissions(transaction, 'exclusive', borderOf(direction));
    await lockBooksOn(
      transaction,
      await transaction.border.findUniqueOrThrow({ where: { id: borderOf(direction) } }),
    );
    await lockRights(transaction, direction);
    await lockCover(transaction, companyId);
    const books = { transaction, officeId, now: await clock.now(transaction) };
    // The guarantee may have come since the last sweep.
    if (rightId) await reviewGuaranteeDuty(books, rightId);
    return work(books, await findDefault(transaction, user, id));
  });
}

function requireProposed({ status }: Case): void {
  if (status === 'proposed') return;
  throw new Refusal('wrong-status', `This default ${status === 'lapsed' ? 'has' : 'is already'} ${status}.`);
}

export function previewDefault(
  context: Context,
  user: User,
  id: string,
  extent: Extent,
): Promise<DefaultPreview> {
  return decide(context, user, id, async (books, proposal) => {
    requireProposed(proposal);
    return (await planDefault(books, proposal, extent)).preview;
  });
}

export function confirmDefault(
  context: Context,
  user: User,
  id: string,
  { extent, fingerprint }: DefaultConfirmation,
): Promise<undefined> {
  return decide(context, user, id, async (books, proposal) => {
    const { transaction, now } = books;
    const { company, grounds } = proposal;
    if (defaultPreviewSchema.safeParse(proposal.consequences).data?.fingerprint === fingerprint)
      return undefined;
    requireProposed(proposal);
    const plan = await planDefault(books, proposal, extent);
    const { preview, admission, rulebook } = plan;
    if (preview.fingerprint !== fingerprint) {
      throw new Refusal(
        'preview-outdated',
        'The debt, the guarantees or the rights have changed since the preview. Nothing was done: look at it again.',
      );
    }
    await transaction.defaultCase.update({
      where: { id },
      data: { status: 'confirmed', endedAt: new Date(now), consequences: preview },
    });
    await takeRights(books, proposal, plan);
    await drawGuarantees(books, proposal, plan);
    if (preview.excludes)
      await exclude(
        { transaction, user, now, company, admission, rulebook },
        { cause: 'default', reason: grounds },
      );
    const outcome = consequenceSentences(preview).join(' ');
    await announce(books, {
      by: user,
      company,
      borderId: admission.borderId,
      action: 'default.confirmed',
      details: { grounds, outcome },
      title: `Default confirmed: ${company.name}`,
      text: `${grounds} ${outcome}`,
    });
    return undefined;
  });
}

export function dismissDefault(context: Context, user: User, id: string, reason: string): Promise<undefined> {
  return decide(context, user, id, async (books, proposal) => {
    const { company, grounds, direction } = proposal;
    if (proposal.reason === reason) return undefined;
    requireProposed(proposal);
    await books.transaction.defaultCase.update({
      where: { id },
      data: { status: 'dismissed', endedAt: new Date(books.now), reason },
    });
    await announce(books, {
      by: user,
      company,
      borderId: borderOf(direction),
      action: 'default.dismissed',
      details: { grounds, reason },
      title: `The proposed default is dismissed: ${company.name}`,
      text: `${grounds} What is owed stays owed. The reason given: ${asSentence(reason)}`,
    });
    return undefined;
  });
}
