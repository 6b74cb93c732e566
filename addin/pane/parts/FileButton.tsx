import { Button } from '@fluentui/react-components';
import { DocumentArrowUp20Regular } from '@fluentui/react-icons';
import { useRef, type ReactElement } from 'react';

interface Props {
  readonly onChoose: (file: File, others: File[]) => void;
  readonly takesSeveral?: boolean;
}

export function FileButton({ onChoose, takesSeveral }: Props): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={<DocumentArrowUp20Regular />} onClick={() => picker.current?.click()}>
        {takesSeveral ? 'Choose files' : 'Choose a file'}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        multiple={takesSeveral}
        aria-label="File"
        onChange={({ target }) => {
          const [file, ...others] = target.files ?? [];
          if (file) onChoose(file, others);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}
