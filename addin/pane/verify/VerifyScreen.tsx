import { Badge, Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { Evidence } from '../../../shared/api/evidence';
import { assertFileSize } from '../../../shared/formats/source';
import { MAX_KEPT_FILE_MB, readPinnedKeys } from '../../../shared/proofs/read-files';
import { verify } from '../../../shared/proofs/verify';
import { CHECK_TITLES, STATUS_WORDS, VERDICTS } from '../../../shared/proofs/wording';
import { loadReceipt } from '../../sheets/desk/kept-receipts';
import { useConnection, useWorkspace } from '../context';
import { Finality } from '../contests/Finality';
import { SavedFile, saveLocalFile, type TextFile } from '../documents/LocalFile';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { FileButton } from '../parts/FileButton';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';

const INTENTS = { verified: 'success', unconfirmed: 'warning', failed: 'error' } as const;
const COLORS = { passed: 'success', open: 'warning', failed: 'danger', skipped: 'informative' } as const;

const SECRECY: Readonly<Record<Evidence['scope'], string>> = {
  public: 'The evidence holds only what is public.',
  bidder: "The evidence holds your bids and nobody else's.",
  auditor: "The evidence holds every company's bids. Keep it as safe as the bid book.",
};

interface Props {
  readonly auction: Auction;
  /** Only a bidder can. */
  readonly onContest: (() => void) | undefined;
  readonly onClose: () => void;
}

/** Runs the checks of `tieline verify` here in the pane, on the receipt that this workbook has kept. */
export function VerifyScreen({ auction, onContest, onClose }: Props): ReactElement {
  const { call } = useConnection();
  const { workbook, links } = useWorkspace().desk;
  const auctionId = auction.id;
  const { data: evidence, error } = useQuery({
    queryKey: ['evidence', auctionId],
    gcTime: 0,
    structuralSharing: false,
    async queryFn(): Promise<Evidence> {
      const fetched = await call('getEvidence', { auctionId });
      if (fetched.result.auctionId !== auctionId)
        throw new Error('The server sent the evidence of another auction.');
      const keptReceipt = await loadReceipt(workbook, links.owner, auctionId);
      if (fetched.scope === 'bidder') return { ...fetched, keptReceipt };
      // Or the public checks alone would call a result verified that has left the ladder out.
      if (keptReceipt)
        throw new Error("This workbook has a receipt, but the server sent no bidder's evidence.");
      return fetched;
    },
  });
  const pin = useMutation({
    async mutationFn(file: File) {
      assertFileSize(file.size, MAX_KEPT_FILE_MB);
      return readPinnedKeys(new Uint8Array(await file.arrayBuffer()));
    },
  });
  const keptKey = evidence?.scope === 'bidder' ? evidence.keptReceipt?.signingKey : undefined;
  const report = useMemo(
    () => evidence && verify(evidence, pin.data ?? (keptKey === undefined ? [] : [keptKey])),
    [evidence, pin.data, keptKey],
  );
  const [saved, setSaved] = useState<TextFile>();
  const save = (name: string, content: unknown): void => {
    const file = { name, mediaType: 'application/json', text: JSON.stringify(content) };
    saveLocalFile(file);
    setSaved(file);
  };

  if (!evidence || !report) {
    return (
      <AuctionFrame auction={auction} onBack={onClose}>
        {error ? <ErrorNotice error={error} /> : <Spinner size="small" label="Checking the result" />}
      </AuctionFrame>
    );
  }
  const { title, advice } = VERDICTS[report.verdict];
  return (
    <AuctionFrame
      auction={auction}
      onBack={onClose}
      actions={
        <>
          {saved && <SavedFile key={saved.name} file={saved} />}
          <Action onClick={() => save(`${auctionId}-evidence.json`, evidence)}>Save the evidence</Action>
        </>
      }
    >
      <Notice intent={INTENTS[report.verdict]} title={title}>
        {advice}
      </Notice>
      {report.verdict === 'failed' && <Finality auction={auction} onContest={onContest} />}
      <Rows
        label="Checks"
        items={report.findings}
        row={({ check, status, detail }) => ({
          title: CHECK_TITLES[check],
          aside: (
            <Badge
              appearance={status === 'open' || status === 'failed' ? 'filled' : 'tint'}
              color={COLORS[status]}
              shape="rounded"
            >
              {STATUS_WORDS[status]}
            </Badge>
          ),
          detail,
        })}
      />
      <Hint>
        {SECRECY[evidence.scope]} Once it is saved, <code>tieline verify</code> checks it without this server.
      </Hint>
      <Section title="Signing keys">
        <Hint>
          {pin.data
            ? `Checked with the keys in ${pin.variables.name}.`
            : "Save the server's keys once. For later results, choose that file here."}
        </Hint>
        <ErrorNotice error={pin.error} />
        <FileButton onChoose={(file) => pin.mutate(file)} />
        <Action isSecondary onClick={() => save('signing-keys.json', { keys: evidence.keys })}>
          Save the keys
        </Action>
      </Section>
    </AuctionFrame>
  );
}
