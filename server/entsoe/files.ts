import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { Auction } from '../../shared/api/auctions';
import type { RightsDocumentQuery } from '../../shared/api/routes/documents';
import { at } from '../../shared/at';
import {
  type OfficeHeading,
  writeAllocation,
  writePublicResult,
  writeSpecification,
} from '../../shared/entsoe/write-auction';
import { writeRights } from '../../shared/entsoe/write-rights';
import { InputError } from '../../shared/input-error';
import { spanOf } from '../../shared/rights/hours';
import { sumHourly } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { requireParticipant } from '../access/roles';
import { findAuction, readAuction, type StoredAuction } from '../auctions/auction';
import { presentAuctions } from '../auctions/listing';
import { findBorder } from '../borders/border';
import type { Context } from '../platform/context';
import type { ApiFile } from '../platform/http/mount';
import { sha256 } from '../platform/sha256';
import { publicResult } from '../results/public-result';
import { getAward } from '../results/routes';
import { overlapping, runsOf } from '../rights/ledger';
import { domainsOf } from './areas';
import { documentOf } from './revisions';

type Source = Pick<StoredAuction, 'officeId' | 'direction'>;

/** The id is a digest of the content, so a reader that knows an id already has that very document. */
async function issue(
  { databases: { general }, clock }: Context,
  { officeId, direction }: Source,
  name: string,
  write: (heading: OfficeHeading) => string,
): Promise<ApiFile> {
  const office = await general.company.findUniqueOrThrow({ where: { id: officeId } });
  const heading = {
    ...domainsOf(await findBorder(general, borderOf(direction)), direction),
    officeEic: office.eic,
    revision: 1,
  };
  const id = sha256(write({ ...heading, id: '', createdAt: 0 })).slice(0, 32);
  return { name: `${name}.xml`, content: write({ ...heading, id, createdAt: await clock.now(general) }) };
}

async function auctionOf(
  context: Context,
  auctionId: string,
  user: User | undefined,
): Promise<[StoredAuction, Auction]> {
  const stored = await findAuction(context.databases.general, auctionId, user);
  return [stored, at(await presentAuctions(context, user, [stored]), 0)];
}

export async function specificationFile(context: Context, auctionId: string, user?: User): Promise<ApiFile> {
  const [stored, auction] = await auctionOf(context, auctionId, user);
  return issue(context, stored, `${auctionId}-specification`, (heading) =>
    writeSpecification(heading, auction),
  );
}

export async function resultFile(context: Context, auctionId: string, user?: User): Promise<ApiFile> {
  const [stored, auction] = await auctionOf(context, auctionId, user);
  const result = await publicResult(context.databases.general, stored);
  return issue(context, stored, `${auctionId}-result`, (heading) =>
    writePublicResult(heading, auction, result),
  );
}

export async function allocationFile(context: Context, auctionId: string, user: User): Promise<ApiFile> {
  const { general } = context.databases;
  const companyId = requireParticipant(user);
  const award = await getAward(general, auctionId, user);
  const [stored, auction] = await auctionOf(context, auctionId, user);
  const ladder = await general.ladderVersion.findFirst({
    where: { auctionId, companyId, version: award.version },
    select: { idempotencyKey: true },
  });
  const right = await general.right.findFirst({ where: { auctionId, holderId: companyId, sourceId: null } });
  const allocation = {
    auction,
    award,
    result: await publicResult(general, stored),
    traderEic: user.company.eic,
    agreementId: right?.id ?? auctionId,
    bidDocument: ladder && documentOf(ladder.idempotencyKey),
  };
  return issue(context, stored, `${auctionId}-allocation`, (heading) => writeAllocation(heading, allocation));
}

export async function rightsFile(
  context: Context,
  user: User,
  { direction, from, to = from }: RightsDocumentQuery,
): Promise<ApiFile> {
  const { general } = context.databases;
  const holderId = requireParticipant(user);
  const firstDay = Temporal.PlainDate.from(from);
  const latest = firstDay.add({ years: 1 }).subtract({ days: 1 }).toString();
  if (to < from || to > latest) throw new InputError('to', `Name a day from ${from} to ${latest}`);
  const span = spanOf({ firstDay, dayAfter: Temporal.PlainDate.from(to).add({ days: 1 }) });
  const { officeId } = await findBorder(general, borderOf(direction));
  const found = await general.right.findMany({
    where: { holderId, direction, ...overlapping(span) },
    orderBy: { rank: 'asc' },
    include: { auction: true, movements: { where: overlapping(span) } },
  });
  const curtailments = await general.curtailment.findMany({
    where: { direction, ...overlapping(span) },
    orderBy: { rank: 'asc' },
  });
  const rights = found
    .map(({ auction, movements, ...right }) => ({
      ...right,
      priceUnit: auction ? readAuction(auction).terms.priceUnit : ('EUR/MWh' as const),
      held: [...sumHourly(span, movements.map(runsOf))],
      curtailments: curtailments
        .filter(({ id }) => movements.some(({ causeId }) => causeId === id))
        .map(({ isForceMajeure, cause }) => ({ isForceMajeure, reason: cause })),
    }))
    // One that is curtailed to nothing stays, to say why.
    .filter((right) => right.curtailments.length > 0 || right.held.some((mw) => mw > 0));
  const name = `${direction}-${from}${to === from ? '' : `-to-${to}`}-rights`;
  return issue(context, { officeId, direction }, name, (heading) =>
    writeRights(heading, { holderEic: user.company.eic, span, rights }),
  );
}
