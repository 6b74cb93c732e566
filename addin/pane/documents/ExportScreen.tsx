import { Button } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { worstCaseCost } from '../../../shared/auction/amounts';
import {
  addFileLadderStep,
  listFileLadders,
  readFileLadder,
  saveFileLadder,
  specificationOf,
  titleOf,
  type FileLadder,
  type LastExport,
} from '../../sheets/documents/file-ladders';
import { counted, euros } from '../../wording';
import { newIdempotencyKey } from '../../sync/submission';
import { FileBacktest } from '../backtest/entrances';
import { AreaEicField } from '../borders/AreaEicField';
import type { ToolProps } from '../files/tool';
import { FaultList } from '../ladder/FaultList';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { ButtonRow, Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { useForm } from '../parts/use-form';
import { exportBids, FORMATS, proposeExport } from './export-form';
import { SavedFile, saveLocalFile } from './LocalFile';

interface Props extends ToolProps {
  readonly ladder: FileLadder;
  readonly otherExport: LastExport | undefined;
}

export function ExportScreen({ workbook, ladder, otherExport, onBack }: Props): ReactElement {
  const specification = specificationOf(ladder);
  const form = useForm(proposeExport(ladder, otherExport), async (values) => {
    const reading = await readFileLadder(workbook, ladder);
    if (reading.faults.length > 0) return { ...reading, file: undefined };
    if (reading.bids.length === 0) throw new Error('Type a bid into the sheet first.');
    const latest =
      (await listFileLadders(workbook)).find(({ sheetId }) => sheetId === ladder.sheetId) ?? ladder;
    const fresh = { id: newIdempotencyKey(), now: Date.now() };
    const { file, lastExport } = exportBids(latest, values, reading.bids, fresh);
    if (lastExport) await saveFileLadder(workbook, { ...latest, lastExport });
    saveLocalFile(file);
    return { ...reading, file };
  });
  const work = useMutation({ mutationFn: (job: () => Promise<void>) => job() });
  const [isBacktesting, setBacktesting] = useState(false);
  if (isBacktesting)
    return <FileBacktest workbook={workbook} ladder={ladder} onBack={() => setBacktesting(false)} />;
  const { reply, field } = form;
  const [from = '', to = ''] = ladder.direction.split('-');
  return (
    <FormScreen
      title="Export the bids"
      subtitle={<Hint>{titleOf(ladder)}</Hint>}
      form={form}
      action="Check and save the file"
      onBack={onBack}
    >
      <ErrorNotice error={work.error} />
      <FaultList
        faults={reply?.faults ?? []}
        onSelect={(cell) => work.mutate(() => workbook.show(ladder.sheetId, cell))}
      />
      {reply?.file && (
        <>
          <Notice intent="success" title={`${counted(reply.bids.length, 'bid')} exported`}>
            They cost at most {euros(worstCaseCost(specification, reply.bids))}.
            {reply.hiddenBids > 0 && ` This includes ${counted(reply.hiddenBids, 'hidden bid')}.`} Nothing
            binds until the office has accepted your upload.
          </Notice>
          <SavedFile file={reply.file} />
        </>
      )}
      <ButtonRow>
        <Button size="small" onClick={() => work.mutate(() => workbook.show(ladder.sheetId))}>
          Show the sheet
        </Button>
        {specification.isHourly && (
          <Button
            size="small"
            disabledFocusable={work.isPending}
            onClick={() => work.mutate(() => addFileLadderStep(workbook, ladder))}
          >
            Add a step
          </Button>
        )}
        <Button size="small" onClick={() => setBacktesting(true)}>
          Backtest
        </Button>
      </ButtonRow>
      <ChoiceField
        label="Format"
        choices={FORMATS}
        describe={(format) => (format === 'csv' ? 'Plain CSV' : `ENTSO-E bid document ${format}`)}
        {...field('format')}
      />
      {form.values.format !== 'csv' && (
        <>
          <TextField label="Auction id" hint="Exactly as the office gives it" {...field('auctionId')} />
          <TextField label="Your EIC code" {...field('traderEic')} />
          <TextField label="The office's EIC code" {...field('officeEic')} />
          <AreaEicField area={from} {...field('outArea')} />
          <AreaEicField area={to} {...field('inArea')} />
        </>
      )}
    </FormScreen>
  );
}
