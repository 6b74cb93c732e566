import { existsSync, readFileSync } from 'node:fs';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import { inProject } from '../../../tools/project.js';
import { issue } from '../../support/invoices';
import { enterAccounts, pay } from '../../support/payments';
import type { Market } from '../../support/server';
import { reverse } from './helpers';

const SCHEMA = inProject('../shared/outside/bank-xsd/pain.008.001.08.xsd');
const NAMESPACE = { p: 'urn:iso:std:iso:20022:tech:xsd:pain.008.001.08' };

export function debitTests(market: Market) {
  const run = (idempotencyKey: string, total: string) => ({
    body: { idempotencyKey, total, dueThrough: '2027-01-18' },
  });
  let xml = '';

  test('a file collects what is open and due, and an invoice again only after its return', async () => {
    const { officeFinance, companies } = market;
    const method = 'direct-debit';
    const [late, part] = [
      await issue(market, { method, dueOn: '2027-01-04' }),
      await issue(market, { method }),
    ];
    await issue(market, { method, dueOn: '2027-01-19' });
    await issue(market);
    await issue(market, { method, companyId: companies.B.id });
    await pay(market, '0.01', [part]);
    expect((await officeFinance.refused('createDebitFile', run('a', '2399.99'))).detail).toContain(
      'creditor identifier',
    );
    await enterAccounts(market);
    const rename = (name: string) =>
      market.sql(`UPDATE "Company" SET name = $2 WHERE id = $1`, [companies.A.id, name]);
    await rename('Žluť & <Erő>');
    const { leftOut } = await officeFinance.call('previewDebits', { query: { dueThrough: '2027-01-18' } });
    expect(leftOut).toMatchObject([{ company: 'Company B' }]);
    expect((await officeFinance.refused('createDebitFile', run('a', '2400.00'))).code).toBe(
      'preview-outdated',
    );
    const both = await Promise.all(
      ['a', 'b'].map((key) => officeFinance.send('createDebitFile', run(key, '2399.99'))),
    );
    expect(both.map(({ status }) => status).sort()).toEqual([201, 409]);
    await rename('Company A');

    const { id: fileId } = await officeFinance.call(
      'createDebitFile',
      run(both[0]!.ok ? 'a' : 'b', '2399.99'),
    );
    xml = (await officeFinance.file('getDebitFile', { fileId })).toString();
    const texts = (path: string) =>
      XmlDocument.fromString(xml)
        .find(path, NAMESPACE)
        .map(({ content }) => content);
    expect(texts('//p:CtrlSum')).toEqual(['2399.99', '1200.00', '1199.99']);
    expect(texts('//p:ReqdColltnDt')).toEqual(['2027-01-12', '2027-01-18']);
    expect(texts('//p:CdtrRefInf/p:Ref')).toEqual([late.reference, part.reference]);
    expect(texts('//p:Dbtr/p:Nm')[0]).toBe('Zlut + .Ero.');

    const collected = await pay(market, '1200.00', [late]);
    const debit = { fileId, invoiceId: late.id };
    expect((await officeFinance.refused('returnDebit', debit)).detail).toContain('reverse its payment first');
    await reverse(market, collected);
    expect((await officeFinance.refused('createDebitFile', run('c', '1200.00'))).code).toBe('wrong-status');
    await officeFinance.call('returnDebit', debit);
    expect((await officeFinance.call('createDebitFile', run('c', '1200.00'))).debits).toMatchObject([
      { invoiceId: late.id },
    ]);
    // A repeat must not free the new debit.
    await officeFinance.call('returnDebit', debit);
    expect((await officeFinance.refused('createDebitFile', run('d', '1200.00'))).code).toBe('wrong-status');
  });

  test.skipIf(!existsSync(SCHEMA))('that file is valid pain.008.001.08', () => {
    const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(SCHEMA)));
    expect(() => validator.validate(XmlDocument.fromString(xml))).not.toThrow();
    expect(() => validator.validate(XmlDocument.fromString(xml.replace('RCUR', 'OFTEN')))).toThrow('OFTEN');
  });

  test("a participant reads its own account and the office's, and no rival's", async () => {
    await enterAccounts(market);
    const seenBy = async (who: 'finance' | 'rival' | 'otherOperator') =>
      (await market[who].call('listBankAccounts')).accounts.map(({ iban }) => iban).sort();
    expect(await seenBy('finance')).toEqual(['AT611904300234573201', 'DE89370400440532013000']);
    expect(await seenBy('rival')).toEqual(['AT611904300234573201']);
    expect(await seenBy('otherOperator')).toEqual([]);
  });
}
