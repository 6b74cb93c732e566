import type { Bid } from '../../../shared/auction/bid';
import { MEDIA_TYPES } from '../../../shared/api/files';
import { knownAreaEic, readAreaEic } from '../../../shared/entsoe/areas';
import { writeBidsCsv } from '../../../shared/entsoe/bids-csv';
import { MAX_REVISION } from '../../../shared/entsoe/codes';
import { writeBidDocument } from '../../../shared/entsoe/write-bids';
import { InputError } from '../../../shared/input-error';
import { isPartyEic } from '../../../shared/participants/eic';
import { specificationOf, type FileLadder, type LastExport } from '../../sheets/documents/file-ladders';
import type { TextFile } from './LocalFile';

export const FORMATS = ['7:1', '7:0', 'csv'] as const;
export type ExportForm = Omit<LastExport, 'id' | 'revision' | 'version'> & {
  readonly format: (typeof FORMATS)[number];
};

/** As this sheet's last export had it. The parties are also taken from another sheet's. */
export function proposeExport(
  { direction, lastExport }: FileLadder,
  other: LastExport | undefined,
): ExportForm {
  const [outArea = '', inArea = ''] = direction.split('-').map(knownAreaEic);
  const last = lastExport ?? other;
  return {
    format: last?.version ?? '7:1',
    auctionId: lastExport?.auctionId ?? '',
    traderEic: last?.traderEic ?? '',
    officeEic: last?.officeEic ?? '',
    outArea: lastExport?.outArea ?? outArea,
    inArea: lastExport?.inArea ?? inArea,
  };
}

function readParty(field: string, text: string): string {
  const eic = text.trim().toUpperCase();
  if (isPartyEic(eic)) return eic;
  throw new InputError(field, "This is not a party's EIC code. It has 16 characters, the third an X");
}

/** Each export for the same auction is the next revision of one document, so that the office replaces the one before. */
export function exportBids(
  ladder: FileLadder,
  form: ExportForm,
  bids: readonly Bid[],
  fresh: { id: string; now: number },
): { file: TextFile; lastExport?: LastExport } {
  const stem = `bids-${ladder.direction}-${ladder.delivery}`;
  if (form.format === 'csv')
    return { file: { name: `${stem}.csv`, mediaType: MEDIA_TYPES.csv, text: writeBidsCsv(bids) } };
  const [from = '', to = ''] = ladder.direction.split('-');
  const auctionId = form.auctionId.trim();
  const last = ladder.lastExport;
  const isNext = last?.auctionId === auctionId && last.revision < MAX_REVISION;
  const lastExport = {
    version: form.format,
    auctionId,
    traderEic: readParty('traderEic', form.traderEic),
    officeEic: readParty('officeEic', form.officeEic),
    outArea: readAreaEic('outArea', from, form.outArea),
    inArea: readAreaEic('inArea', to, form.inArea),
    id: isNext ? last.id : fresh.id,
    revision: isNext ? last.revision + 1 : 1,
  };
  const text = writeBidDocument({ ...lastExport, createdAt: fresh.now }, specificationOf(ladder), bids);
  return {
    file: { name: `${stem}-r${lastExport.revision}.xml`, mediaType: MEDIA_TYPES.xml, text },
    lastExport,
  };
}
