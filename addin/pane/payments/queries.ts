import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ApiBankAccount } from '../../../shared/api/banking';
import type { InvoiceHead } from '../../../shared/api/invoices';
import type { Participant } from '../../../shared/api/participants';
import { marketDay } from '../../../shared/calendar/market-time';
import { allPages } from '../../sync/all-pages';
import { useConnection, useWorkspace } from '../context';

export function useKeepsBooks(): boolean {
  const { role, company } = useWorkspace().session.user;
  return role === 'finance' && company.kind === 'office';
}

export function useToday(): string {
  return marketDay(useConnection().clock.now()).toString();
}

/** By name. */
export function usePayers(isWanted = true): UseQueryResult<Participant[]> {
  const { call } = useConnection();
  return useQuery({
    queryKey: ['finance', 'payers'],
    enabled: isWanted,
    async queryFn() {
      const pages = await allPages((query) => call('listParticipants', { query }));
      return pages.flatMap((page) => page.participants).sort((a, b) => a.name.localeCompare(b.name));
    },
  });
}

export function useOpenInvoices(companyId: string): UseQueryResult<InvoiceHead[]> {
  const { call } = useConnection();
  return useQuery({
    queryKey: ['finance', 'open invoices', companyId],
    enabled: companyId !== '',
    async queryFn() {
      const having = 'open-amount';
      const pages = await allPages((page) => call('listInvoices', { query: { ...page, companyId, having } }));
      return pages.flatMap((page) => page.invoices);
    },
  });
}

export function useBankAccounts(): UseQueryResult<ApiBankAccount[]> {
  const { call } = useConnection();
  return useQuery({
    queryKey: ['finance', 'bank accounts'],
    queryFn: async () =>
      (await allPages((query) => call('listBankAccounts', { query }))).flatMap((page) => page.accounts),
  });
}
