import { Spinner } from '@fluentui/react-components';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { timeLabel } from '../../../shared/calendar/market-time';
import { DOCUMENTS } from '../../../shared/entsoe/codes';
import { withThousands } from '../../../shared/units/quantities';
import { asSentence, capitalised } from '../../wording';
import { FileButton } from '../parts/FileButton';
import { Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import type { OpenedDocument } from './open-document';

type Opening = UseMutationResult<OpenedDocument, Error, File>;

export function useDocumentFile(): Opening {
  return useMutation({
    gcTime: 0,
    mutationFn: async (file: File) => (await import('./open-document')).openDocument(file),
  });
}

function factsOf({ document, revision, series, lines }: OpenedDocument): Record<string, string | undefined> {
  const distinct = (name: 'content' | 'direction' | 'auctionId'): string | undefined => {
    const texts = [...new Set(series.map((each) => each[name]))].filter(Boolean);
    return texts.length > 3 ? `${texts.length} different` : texts.join(', ') || undefined;
  };
  const highest = (figure: 'quantity' | 'price'): string | undefined => {
    const given = lines.filter((line) => line[figure] !== undefined);
    if (given.length === 0) return undefined;
    const top = given.reduce((most, line) => (Number(line[figure]) > Number(most[figure]) ? line : most));
    const minimumFractionDigits = figure === 'price' ? 2 : 0;
    const text = Number(top[figure]).toLocaleString('en', {
      minimumFractionDigits,
      maximumFractionDigits: 8,
    });
    return `${text} ${top.series[`${figure}Unit`]}`;
  };
  const [first] = lines;
  return {
    Kind: capitalised(DOCUMENTS[document.kind].name),
    Revision: revision || undefined,
    Content: distinct('content'),
    Direction: distinct('direction'),
    Auction: distinct('auctionId'),
    From: first && timeLabel(lines.reduce((earliest, { from }) => Math.min(earliest, from), first.from)),
    To: first && timeLabel(lines.reduce((latest, { to }) => Math.max(latest, to), first.to)),
    'Highest quantity': highest('quantity'),
    'Highest price': highest('price'),
    Series: document.kind === 'acknowledgement' ? undefined : withThousands(series.length),
  };
}

/** Takes an ENTSO-E document, and shows what it understood. */
export function DocumentField({
  opening,
  hint,
}: {
  readonly opening: Opening;
  readonly hint: string;
}): ReactElement {
  const { data, error, variables } = opening;
  return (
    <>
      {!data && <Hint>{hint}</Hint>}
      <FileButton onChoose={(file) => opening.mutate(file)} />
      {opening.isPending && <Spinner size="tiny" label="Reading" />}
      {error && (
        <Notice intent="error" title={variables.name}>
          {asSentence(error.message)}
        </Notice>
      )}
      {data && (
        <Section title="What was read">
          <Hint>From {data.fileName}</Hint>
          <Facts facts={factsOf(data)} />
        </Section>
      )}
    </>
  );
}
