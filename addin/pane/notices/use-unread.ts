import { useQuery } from '@tanstack/react-query';
import { useConnection } from '../context';

/** How many notices the user has not read. It is 0 until the server has answered. */
export function useUnread(): number {
  const { call } = useConnection();
  const unread = useQuery({ queryKey: ['notices', 'unread'], queryFn: () => call('countUnreadNotices', {}) });
  return unread.data?.count ?? 0;
}
