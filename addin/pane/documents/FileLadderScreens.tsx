import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement } from 'react';
import { listFileLadders, titleOf, type FileLadder } from '../../sheets/documents/file-ladders';
import type { ToolProps } from '../files/tool';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { ExportScreen } from './ExportScreen';
import { NewLadderScreen } from './NewLadderScreen';

export function FileLadderScreens({ workbook, onBack }: ToolProps): ReactElement {
  const [chosen, choose] = useState<FileLadder | 'new' | null>(null);
  const {
    data: ladders = [],
    error,
    mutate: list,
  } = useMutation({ mutationFn: () => listFileLadders(workbook) });
  useEffect(() => {
    if (chosen === null) list();
  }, [chosen, list]);
  const tool = { workbook, onBack: () => choose(null) };
  if (chosen === 'new') return <NewLadderScreen {...tool} onDone={choose} />;
  if (chosen)
    return (
      <ExportScreen
        {...tool}
        ladder={chosen}
        otherExport={ladders.find((each) => each.lastExport)?.lastExport}
      />
    );
  return (
    <Screen
      title="Bid at another office"
      onBack={onBack}
      actions={<Action onClick={() => choose('new')}>Start a ladder sheet</Action>}
    >
      <Hint>
        Type your bids into a sheet. Tieline checks them against the rules, and saves an ENTSO-E bid document
        or a CSV file for you to upload.
      </Hint>
      <ErrorNotice error={error} />
      {ladders.length > 0 && (
        <Rows
          label="Ladder sheets"
          items={ladders}
          row={(ladder) => ({
            title: titleOf(ladder),
            detail: ladder.lastExport
              ? `Last exported as revision ${ladder.lastExport.revision}`
              : 'No bid document yet',
            onClick: () => choose(ladder),
          })}
        />
      )}
    </Screen>
  );
}
