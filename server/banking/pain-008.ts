import { create } from 'xmlbuilder2';
import { type Money, moneyText, sumMoney } from '../../shared/units/money';

interface Party {
  name: string;
  iban: string;
  bic: string | null;
}

export interface Collection {
  /** Unique to this attempt. The bank repeats it on the statement, and on a return. */
  endToEndId: string;
  amount: Money;
  collectOn: string;
  /** An ISO 11649 creditor reference. */
  reference: string;
  debtor: Party & { mandateId: string; mandateSignedOn: string };
}

export interface DebitOrder {
  /** At most 26 characters, since each batch adds its day. */
  messageId: string;
  createdAt: number;
  creditor: Party & { creditorId: string };
  collections: readonly Collection[];
}

const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  '&': '+',
  đ: 'd',
  Đ: 'D',
  ł: 'l',
  Ł: 'L',
  ø: 'o',
  Ø: 'O',
};

/** Every SEPA bank takes these characters, and 70 of them in a name. */
function sepaName(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9/?:().,'+ -]/gu, (character) => PLAIN[character] ?? '.');
  return plain.slice(0, 70);
}

const agent = ({ bic }: Party): object => ({
  FinInstnId: bic ? { BICFI: bic } : { Othr: { Id: 'NOTPROVIDED' } },
});

const controls = (collections: readonly Collection[]): object => ({
  NbOfTxs: collections.length,
  CtrlSum: moneyText(sumMoney(collections.map(({ amount }) => amount))),
});

function transactionOf({ endToEndId, amount, reference, debtor }: Collection): object {
  return {
    PmtId: { EndToEndId: endToEndId },
    InstdAmt: { '@Ccy': 'EUR', '#': moneyText(amount) },
    DrctDbtTx: { MndtRltdInf: { MndtId: debtor.mandateId, DtOfSgntr: debtor.mandateSignedOn } },
    DbtrAgt: agent(debtor),
    Dbtr: { Nm: sepaName(debtor.name) },
    DbtrAcct: { Id: { IBAN: debtor.iban } },
    RmtInf: { Strd: { CdtrRefInf: { Tp: { CdOrPrtry: { Cd: 'SCOR' }, Issr: 'ISO' }, Ref: reference } } },
  };
}

/** Recurring business-to-business debits, in one batch for each day of collection. */
export function writePain008({ messageId, createdAt, creditor, collections }: DebitOrder): string {
  const batches = [...new Set(collections.map(({ collectOn }) => collectOn))].sort().map((day) => {
    const own = collections.filter(({ collectOn }) => collectOn === day);
    return {
      PmtInfId: `${messageId}-${day.replaceAll('-', '')}`,
      PmtMtd: 'DD',
      // One line each on the statement, so that each can be matched to its invoice.
      BtchBookg: 'false',
      ...controls(own),
      PmtTpInf: { SvcLvl: { Cd: 'SEPA' }, LclInstrm: { Cd: 'B2B' }, SeqTp: 'RCUR' },
      ReqdColltnDt: day,
      Cdtr: { Nm: sepaName(creditor.name) },
      CdtrAcct: { Id: { IBAN: creditor.iban } },
      CdtrAgt: agent(creditor),
      ChrgBr: 'SLEV',
      CdtrSchmeId: { Id: { PrvtId: { Othr: { Id: creditor.creditorId, SchmeNm: { Prtry: 'SEPA' } } } } },
      DrctDbtTxInf: own.map(transactionOf),
    };
  });
  const header = {
    MsgId: messageId,
    CreDtTm: `${new Date(createdAt).toISOString().slice(0, 19)}Z`,
    ...controls(collections),
    InitgPty: { Nm: sepaName(creditor.name) },
  };
  const document = {
    '@xmlns': 'urn:iso:std:iso:20022:tech:xsd:pain.008.001.08',
    CstmrDrctDbtInitn: { GrpHdr: header, PmtInf: batches },
  };
  return create({ version: '1.0', encoding: 'UTF-8' }, { Document: document }).end({ prettyPrint: true });
}
