import { expect, test } from 'vitest';
import { html } from './html';

test('values are escaped once, however deep they stand, and only markup made here passes as it is', () => {
  const items = ['a & b', '<i>'].map((text) => html`<b title="${'"\''}">${text}</b>`);
  expect(html`${items}${0}${false}${null}`.toString()).toBe(
    '<b title="&#34;&#39;">a &#38; b</b><b title="&#34;&#39;">&#60;i&#62;</b>0',
  );
});
