import { PANE_BUDGET_BYTES, paneFirstLoadBytes } from '../../tools/pane-size';
import { inProject } from '../../tools/project.js';
import type { Measurement } from './measure';

const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(0)} KB`;

export function paneLoad(): Measurement[] {
  const bytes = paneFirstLoadBytes(inProject('dist/addin'));
  return [
    {
      what: "The pane's first load, gzipped",
      target: `under ${kilobytes(PANE_BUDGET_BYTES)}`,
      measured: kilobytes(bytes),
      isMet: bytes < PANE_BUDGET_BYTES,
    },
  ];
}
