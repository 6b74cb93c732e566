import { describe, expect, it } from 'vitest';
import { findBidColumns } from './bid-columns';

describe('findBidColumns', () => {
  it('finds every column of the manual', () => {
    const header = 'participant,hour,last_hour,mw,price,time,all_or_nothing,group,reference'.split(',');
    expect(findBidColumns(header)).toEqual({
      participant: 0,
      hour: 1,
      lastHour: 2,
      mw: 3,
      price: 4,
      time: 5,
      allOrNothing: 6,
      group: 7,
      reference: 8,
    });
  });

  it('takes any case, order, spacing and unit in brackets', () => {
    const header = [' Price (EUR/MWh) ', 'All-or-nothing?', 'MW [MW]', 'Last\u00a0Hour', '\ufeffHOUR'];
    expect(findBidColumns(header)).toEqual({ price: 0, allOrNothing: 1, mw: 2, lastHour: 3, hour: 4 });
  });

  it('passes over other columns, however often they appear', () => {
    const header = ['note', 'note', null, 7, { error: '#REF!' }, 'constructor', 'price 2', 'MWh', 'mw'];
    expect(findBidColumns(header)).toEqual({ mw: 8 });
  });

  it('refuses the same column twice', () => {
    expect(() => findBidColumns(['price', 'mw', 'Price (EUR)'])).toThrow(
      'Columns 1 and 3 are both headed "price". Rename or remove one',
    );
  });

  it.each(['Price (ct/kWh)', 'price [CZK/MWh]', 'MW (kW)'])('refuses the unit of %s', (heading) => {
    expect(() => findBidColumns([heading])).toThrow(`The heading "${heading}" names another unit`);
  });
});
