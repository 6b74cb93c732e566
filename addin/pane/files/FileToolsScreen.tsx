import { useState, type ReactElement } from 'react';
import { Hint } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import type { FileTool, ToolProps } from './tool';
import { fileTools } from './tools';

export function FileToolsScreen({ workbook, onBack }: ToolProps): ReactElement {
  const [tool, setTool] = useState<FileTool | null>(null);
  if (tool) return <tool.Screens workbook={workbook} onBack={() => setTool(null)} />;
  return (
    <Screen title="Work with files" onBack={onBack}>
      <Hint>These need no account. Your files and bids stay on this computer.</Hint>
      <Rows
        label="Tools"
        items={fileTools}
        row={(each) => ({ title: each.title, detail: each.detail, onClick: () => setTool(each) })}
      />
    </Screen>
  );
}
