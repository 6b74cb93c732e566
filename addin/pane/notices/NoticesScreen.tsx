import { Badge, Button, Spinner } from '@fluentui/react-components';
import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Notice } from '../../../shared/api/notices';
import { timeLabel } from '../../../shared/calendar/market-time';
import { AUCTIONS, MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ButtonRow, Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows, type Row } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { MailChoiceScreen } from './MailChoiceScreen';
import { subjectOf } from './subject';
import { useUnread } from './use-unread';

export function NoticesScreen(): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const [isChoosingMail, setChoosingMail] = useState(false);
  const unread = useUnread();
  const list = useInfiniteQuery({
    queryKey: ['notices', 'list'],
    queryFn: ({ pageParam }) => connection.call('listNotices', { query: { cursor: pageParam } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
  });
  const marking = useMutation({
    mutationFn: ({ noticeId, withEarlier }: { noticeId: string; withEarlier?: true }) =>
      connection.call('markNoticeRead', { noticeId, body: { withEarlier } }),
    onSuccess: () => connection.refetch(['notices']),
  });
  if (isChoosingMail) return <MailChoiceScreen onDone={() => setChoosingMail(false)} />;

  const notices = list.data?.pages.flatMap((page) => page.notices) ?? [];
  const [latest] = notices;
  const row = ({ id, at, kind, title, text, auctionId, isRead }: Notice): Row => ({
    title,
    aside: !isRead && <Badge>New</Badge>,
    detail: (
      <>
        {text}
        <br />
        <em>{timeLabel(Date.parse(at))}</em>
      </>
    ),
    onClick() {
      if (!isRead) marking.mutate({ noticeId: id });
      const subject = subjectOf({ kind, auctionId });
      if (subject) go(subject);
    },
  });

  return (
    <Screen
      title="Notices"
      onBack={() => go(MENU)}
      actions={list.data && !latest && <Action onClick={() => go(AUCTIONS)}>Show the auctions</Action>}
    >
      <ButtonRow>
        {latest && (
          <Button
            size="small"
            disabledFocusable={unread === 0}
            onClick={() => marking.mutate({ noticeId: latest.id, withEarlier: true })}
          >
            Mark all as read
          </Button>
        )}
        <Button size="small" onClick={() => setChoosingMail(true)}>
          Notices by e-mail
        </Button>
      </ButtonRow>
      <ErrorNotice error={marking.error ?? list.error} />
      {list.isPending && <Spinner size="small" label="Fetching the notices" />}
      {list.data && !latest && (
        <Hint>There is no notice yet. Offers, results and cancellations appear here by themselves.</Hint>
      )}
      <Rows label="Notices" items={notices} row={row} />
      {list.hasNextPage && (
        <Action isSecondary isBusy={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          Show earlier notices
        </Action>
      )}
    </Screen>
  );
}
