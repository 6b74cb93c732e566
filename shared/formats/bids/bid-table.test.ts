import { describe, expect, it } from 'vitest';
import { BID_TABLE, readBidTable, type BidTableOptions } from './bid-table';
import { readCsv } from '../tables/csv';

const read = (text: string, options?: BidTableOptions) => readBidTable(readCsv(text, BID_TABLE), options);

/** Each bid as `A 10@1250`, or its first fault. */
const summary = (text: string) =>
  read(text).bids.map(({ participant, bid, faults }) =>
    bid ? `${participant} ${bid.mw}@${bid.priceCents}` : faults[0]!.message,
  );

describe('a file as people save it', () => {
  const clean = 'participant,mw,price\nA,10,12.50\nB,1200,3.00\n';

  it.each([
    ['clean', clean],
    ['a byte-order mark, semicolons, a blank line', '\ufeffparticipant;mw;price\nA;10;12,50\nB;1200;3\n\n'],
    ['CRLF, CR and no final line end', 'participant,mw,price\r\nA,10,12.50\rB,1200,3.00'],
    ['tabs', clean.replaceAll(',', '\t')],
    ['sep=', 'sep=:\nparticipant:mw:price\nA:10:12,50\nB:1200:3,00\n'],
    ['quotes and padding', '"participant", "mw", "price"\n"A", 10 , "12,50" \nB,"1 200",3\n'],
    ['thousands marks that the prices explain', 'participant;mw;price\nA;10;12,50\nB;1.200;3,000\n'],
    [
      'a title and blank rows',
      `"Bids, March; final"\nPrice,in EUR\n,,\n\n${clean.replace('\nB', '\n,,\n\nB')}`,
    ],
    [
      'other columns, in another order',
      ',Price (EUR/MWh),Note,MW,Participant\n,12.5,"5"" pipe",10,A\n,3,,1200,B',
    ],
    [
      'line breaks in cells',
      '"Bids\nfor March"\nparticipant,mw,"price\n(EUR)",note\nA,10,12.5,"a\nb"\nB,1200,3',
    ],
    ['a row of units', clean.replace('\nA', '\n,MW,EUR/MWh\nA')],
    ['repeated headings', clean.replace('\nB', '\nparticipant,mw,price\nB')],
    ['a delimiter at the end of each row', 'participant,price,mw\nA,12.50,10,\nB,3,1200,\n'],
    ['unused rows and a footer', `${clean}C,0,0\n,0,0.00\nD,,\nExported on Monday\n`],
    ['a total', `${clean}Total,1210,\n`],
    ['a total of both figures, below unused rows', `${clean}C,0,0\nGrand total:,1210,15.50\n`],
    ['a total with no label', `${clean},1210,15.50\n`],
    ['subtotals', 'participant,mw,price\nA,10,12.5\nA Total,10,\nB,1200,3\nB Total,1200,\nSumme,1210,\n'],
  ])('reads the same: %s', (_, text) => {
    expect(summary(text)).toEqual(['A 10@1250', 'B 1200@300']);
  });

  it('numbers rows as a spreadsheet does', () => {
    expect(read('Title\n\nmw,price\n1,2\n\n3,4').bids.map(({ row }) => row)).toEqual([4, 6]);
  });

  it('says what it passed over, and which names look alike', () => {
    expect(read('participant,mw,price,stamp\nAlder,1,2\nALDER.,3,4\nTotal,4,\n').notes).toEqual([
      'Columns that were not used: "stamp"',
      'Totals, not bids: row 4',
      'Names that look alike but count as different: "Alder" and "ALDER."',
    ]);
  });
});

describe('a row that cannot be trusted is invalid by itself', () => {
  it.each([
    ['mw,price\n10,12,50', 'a comma may have split "12,50" in two'],
    ['mw,price,group\n10,12,50,', 'a comma may have split "12,50" in two'],
    ['mw,price,\n10,12,50', 'a comma may have split "12,50" in two'],
    ['mw,price,group\n1,000,12.50,', 'a comma may have split "000,12.50" in two'],
    ['participant;mw;price\nA;B;10;5', 'The row has 4 cells under 3 headings'],
    ['mw,price\n10', 'Price is empty'],
    ['mw,price\n0,0\n5,1', '0 MW is out of range'],
    ['mw,price\n1.000,5.00', 'MW "1.000" could mean 1 or 1000'],
    ['mw,price\n1,"1,250"\n1,5.00', 'Price "1,250" could mean 1.25 or 1250'],
    ['participant,mw,price\n,10,5', 'Participant is empty'],
    ['mw,price,time\n10,5,', 'Time is empty'],
    ['mw,price,time\n10,5,noon', 'Time "noon" is not a date and time'],
  ])('%j', (text, message) => {
    expect(summary(text)[0]).toContain(message);
  });
});

describe('a bidder called Total', () => {
  it('bids like any other', () => {
    expect(summary('participant,mw,price\nA,10,2\nTotal,10,1\nTotal,25,3')).toEqual([
      'A 10@200',
      'Total 10@100',
      'Total 25@300',
    ]);
  });

  it.each([
    'participant,mw,price\nA,10,2\nB,5,2\nTotal,12,4',
    'participant,mw,price\nA,10,2\nB,5,2\nTotal,15,4\nC,1,1',
    'participant,mw,price\nA,10,2\nTotal,10,1\nTotal,20,3',
    'mw,price\n1,1\n2,1\n3,1\n6,3',
  ])('is not served where the row may be a total: %j', (text) => {
    expect(summary(text).filter((line) => line.startsWith('The row looks like a total'))).toHaveLength(1);
  });
});

describe('columns', () => {
  it('names anonymous bidders by their place among the bids', () => {
    expect(summary('mw,price\n1,2\n\n3,4')).toEqual(['#1 1@200', '#2 3@400']);
  });

  it('reads times as UTC where the heading says so', () => {
    const [{ bid } = {}] = read('mw,price,Time (UTC)\n1,2,2027-03-09 09:00').bids;
    expect(bid?.receivedAt).toBe(Date.parse('2027-03-09T09:00Z'));
  });

  it('makes a block of each row with no hour, where a product is named', () => {
    const { bids } = read('hour,mw,price\n,1,2\n7,1,2\nbase,1,2', { blockProduct: 'peak' });
    expect(bids.map(({ bid }) => bid?.product ?? bid?.hour)).toEqual(['peak', 7, 'base']);
  });

  it("takes a participant's group from any of its rows", () => {
    expect([...read('participant,mw,price,group\nA,1,2,\nA,1,3,G\nB,1,3,').groups]).toEqual([['A', 'G']]);
  });
});

describe('a file that cannot be understood', () => {
  it.each([
    [' \n', 'The file is empty'],
    [
      'mw,price\n1.200,5',
      'Cell A2 has "1.200", which is 1.2 with a decimal point and 1200 with a decimal comma',
    ],
    ['10,12.50\n', 'There is no column "mw": row 1 has "10", "12.50"'],
    ['Bids\nmw;cost\n1;2', 'There is no column "price": row 2 has "mw", "cost"'],
    ['mw,price,MW\n', 'Columns 1 and 3 are both headed "mw"'],
    ['Bids\nmw,price\n1,2\n"3,4\n5,6', 'Row 4 opens a quote (") that is never closed'],
    ['note,mw,price\n"a,1,2\nb,3,4\nc",5,6', 'Row 2 opens a quote (") that takes in the rows below it'],
    ['participant,mw,price,group\nA,1,2,G\nA,1,3,H', '"A" is in group "G" in row 2 and in "H" in row 3'],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('is refused past 1,000,000 bids before its rows are read, but a title and a total are no bids', () => {
    const file = (bids: number) => `Bids 2027\nmw,price\n${'1,2\n'.repeat(bids)}Total,5\n`;
    expect(() => readCsv(file(1_000_001), BID_TABLE)).toThrow('The file has more than 1,000,000 bids');
    expect(readCsv(file(1_000_000), BID_TABLE).headerRow).toBe(2);
  });
});
