export type StyleName =
  | 'title'
  | 'label'
  | 'fact'
  | 'note'
  | 'header'
  | 'outputHeader'
  | 'input'
  | 'fault'
  | 'output'
  | 'previewBanner'
  | 'resultBanner';

export interface CellStyle {
  readonly color: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly sizePoints?: number;
  /** A thin line round each cell, since a fill hides the grid. */
  readonly border?: string;
}

/** Blue on yellow is the analyst's sign for "type here"; what Tieline writes is black on grey. */
export const cellStyles: Readonly<Record<StyleName, CellStyle>> = {
  title: { color: '#0B3B5C', bold: true, sizePoints: 14 },
  label: { color: '#595959' },
  fact: { color: '#1B1B1B', bold: true },
  note: { color: '#595959', italic: true },
  header: { color: '#FFFFFF', fill: '#0B3B5C', bold: true },
  outputHeader: { color: '#FFFFFF', fill: '#52616B', bold: true },
  input: { color: '#0033A0', fill: '#FFFBE6', border: '#E0DCC8' },
  fault: { color: '#9C0006', fill: '#FFC7CE', border: '#E0DCC8' },
  output: { color: '#1B1B1B', fill: '#F3F5F7', border: '#DDE1E5' },
  previewBanner: { color: '#5C3B00', fill: '#FFE8B3', bold: true },
  resultBanner: { color: '#0B4A1F', fill: '#D3F0DA', bold: true },
};
