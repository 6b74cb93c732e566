import { createCompany } from '../../server/companies/companies';
import { eicOf } from './accounts';
import { admit } from './admit';
import { addUser } from './participants';
import { type Market, PASSWORD, START } from './server';

/** The trader of one more company, which is admitted to this border. */
export async function newTrader(market: Market, code: string, borderId: string) {
  const { general } = market.server.context.databases;
  const company = await createCompany(
    general,
    { kind: 'participant', name: `Company ${code}`, eic: eicOf(code) },
    START,
  );
  await admit(general, [company.id], [borderId]);
  return market.anyone.signIn(await addUser(market, company, 'trader'), PASSWORD);
}
