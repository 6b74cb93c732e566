import type { ComponentType } from 'react';
import type { Workbook } from '../../workbook/workbook';

export interface ToolProps {
  readonly workbook: Workbook;
  readonly onBack: () => void;
}

/** Something that needs neither a server nor a sign-in, and so must not call `useWorkspace`. */
export interface FileTool {
  readonly title: string;
  readonly detail: string;
  readonly Screens: ComponentType<ToolProps>;
}
