import { expect, test } from 'vitest';
import { readXml, textAt } from './xml';

test('reads names without prefixes, and text as it is meant', () => {
  const { root, namespace } = readXml(
    '<?xml version="1.0"?><!-- <!DOCTYPE --><n:a xmlns:n="urn:x"><n:b v="1 &gt; 0">007 &amp;lt; &#x10D;<![CDATA[<&amp;>]]></n:b></n:a>',
  );
  expect([namespace, root.name, root.children[0]?.attributes]).toEqual(['urn:x', 'a', { v: '1 > 0' }]);
  expect(textAt(root, 'c', 'b')).toBe('007 &lt; č<&amp;>');
});

test('takes the code page from the declaration', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1250"?><a>\xe8</a>', 'latin1');
  expect(readXml(bytes).root.text).toBe('č');
});

test.each([
  ['entities', '<!DOCTYPE a [<!ENTITY b "x"><!ENTITY c "&b;&b;">]><a>&c;</a>', 'has a DOCTYPE'],
  ['an unknown entity', '<a>&nbsp;</a>', 'is no character'],
  ['deep nesting', '<a>'.repeat(100_000), 'nested more than 40 deep'],
  ['a large file', ' '.repeat(20_000_001), 'larger than 20 MB'],
  ['a cut', '<a><b>1</b>', 'cut short'],
  ['crossed tags', '<a><b></a></b>', 'damaged in line 1'],
  ['two documents', '<a/><a/>', /one XML document|damaged/],
])('refuses %s', (_, text, message) => {
  expect(() => readXml(text)).toThrow(message);
});
