import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { documentLayout } from '../../sheets/documents/document-sheet';
import { counted } from '../../wording';
import type { ToolProps } from '../files/tool';
import { Action } from '../parts/Action';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { DocumentField, useDocumentFile } from './DocumentField';
import type { OpenedDocument } from './open-document';
import { VerdictPanel } from './VerdictPanel';

export function ReadDocumentScreen({ workbook, onBack }: ToolProps): ReactElement {
  const opening = useDocumentFile();
  const opened = opening.data;
  const writing = useMutation({
    mutationFn: async ({ document, lines, fileName }: OpenedDocument) => {
      const sheet = await workbook.addSheet(documentLayout(document, lines, fileName, Date.now()));
      await workbook.show(sheet.id);
      return sheet;
    },
  });
  const written = writing.variables === opened ? writing : undefined;
  return (
    <Screen
      title="Read an ENTSO-E document"
      onBack={onBack}
      actions={
        opened &&
        opened.lines.length > 0 &&
        !written?.data && (
          <Action isBusy={writing.isPending} onClick={() => writing.mutate(opened)}>
            Write {counted(opened.lines.length, 'row')} to a new sheet
          </Action>
        )
      }
    >
      <DocumentField
        opening={opening}
        hint="An XML file from an auction office or the Transparency Platform: a publication, specification, allocation result, rights or bid document, schedule or acknowledgement."
      />
      {opened?.verdict && <VerdictPanel verdict={opened.verdict} />}
      {opened?.lines.length === 0 && !opened.verdict && (
        <Notice intent="info">The document has no figures.</Notice>
      )}
      <ErrorNotice error={written?.error} />
      {written?.data && <Notice intent="success">It is in the sheet {written.data.name}.</Notice>}
    </Screen>
  );
}
