import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { MEDIA_TYPES } from '../../../shared/api/files';
import { UnreachableError } from '../../sync/client';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { DocumentField, useDocumentFile } from './DocumentField';
import { saveLocalFile } from './LocalFile';
import type { OpenedDocument } from './open-document';
import { VerdictPanel } from './VerdictPanel';

const EFFECTS = {
  bids: "Its bids bind, and replace the whole of your company's ladder in that auction.",
  schedule: "It replaces your company's nominations for the day, directions and rights that it names.",
};

export function SendScreen({ onBack }: { readonly onBack: () => void }): ReactElement {
  const { call } = useConnection();
  const opening = useDocumentFile();
  const opened = opening.data;
  const sending = useMutation({
    gcTime: 0,
    mutationFn: async ({ bytes, document, fileName }: OpenedDocument) => {
      const { verdictOf } = await import('./open-document');
      const text = await call(document.kind === 'bids' ? 'sendBidDocument' : 'sendSchedule', {
        document: bytes,
      });
      return {
        verdict: verdictOf(text),
        file: { name: `acknowledgement-${fileName}`, mediaType: MEDIA_TYPES.xml, text },
      };
    },
  });
  const { data: answer, error } = sending.variables === opened ? sending : { data: undefined, error: null };
  const kind = opened?.document.kind;
  const effect = (kind === 'bids' || kind === 'schedule') && EFFECTS[kind];
  return (
    <Screen
      title="Send a document"
      onBack={onBack}
      actions={
        answer ? (
          <Action isSecondary onClick={() => saveLocalFile(answer.file)}>
            Save the acknowledgement
          </Action>
        ) : (
          opened &&
          effect && (
            <Action isBusy={sending.isPending} onClick={() => sending.mutate(opened)}>
              {kind === 'bids' ? 'Submit these bids' : 'Nominate'}
            </Action>
          )
        )
      }
    >
      {answer && <VerdictPanel verdict={answer.verdict} />}
      {error instanceof UnreachableError ? (
        <Notice intent="error">
          No answer came, so it may or may not have been taken. Send it again: it counts only once.
        </Notice>
      ) : (
        <ErrorNotice error={error} />
      )}
      <DocumentField
        opening={opening}
        hint="An ENTSO-E bid document (7:0 or 7:1) or schedule. Nothing is sent until you confirm."
      />
      {opened && !answer && (
        <Notice intent={effect ? 'info' : 'error'}>
          {effect || 'Only a bid document or a schedule can be sent. Choose one.'}
        </Notice>
      )}
    </Screen>
  );
}
