import { Field, Link, Textarea } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { downloadHere } from '../../workbook/download';
import { Hint } from '../parts/Layout';

export interface TextFile {
  readonly name: string;
  readonly mediaType: string;
  readonly text: string;
}

const KEPT_MS = 60_000;

/** Saves a file that the pane has made, without sending it anywhere. */
export function saveLocalFile({ name, mediaType, text }: TextFile): void {
  const url = URL.createObjectURL(new Blob([text], { type: mediaType }));
  downloadHere(url, name);
  setTimeout(() => URL.revokeObjectURL(url), KEPT_MS);
}

/** The webviews of desktop Excel do not save files reliably, so the text can be copied too. */
export function SavedFile({ file }: { readonly file: TextFile }): ReactElement {
  const [isShown, setShown] = useState(false);
  return (
    <>
      <Hint>Look for {file.name} in your downloads.</Hint>
      {isShown ? (
        <Field label="Copy this into a file of that name">
          <Textarea readOnly rows={6} value={file.text} onFocus={({ target }) => target.select()} />
        </Field>
      ) : (
        <Link as="button" type="button" onClick={() => setShown(true)}>
          No file was saved? Show its text
        </Link>
      )}
    </>
  );
}
