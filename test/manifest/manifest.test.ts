import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { OfficeAddinManifest } from 'office-addin-manifest';
import { describe, expect, test } from 'vitest';
import { FUNCTION_NAMESPACE } from '../../addin/workbook/cell-function';
import { inProject } from '../../tools/project.js';

const ORIGIN = 'https://localhost:3000';
const text = readFileSync(inProject('manifest.xml'), 'utf8');
const manifest = XmlDocument.fromString(text);
const namespaces = {
  app: 'http://schemas.microsoft.com/office/appforoffice/1.1',
  ov: 'http://schemas.microsoft.com/office/taskpaneappversionoverrides',
  bt: 'http://schemas.microsoft.com/office/officeappbasictypes/1.0',
};

const values = (path: string) => manifest.find(path, namespaces).map((node) => node.content);
const resource = (path: string) => values(`//ov:Resources/*/*[@id = ${path}/@resid]/@DefaultValue`);
const urls = values('//@DefaultValue[contains(., "://")]');
const builtFile = (url: string) =>
  inProject('dist/addin', url.slice(ORIGIN.length).replace(/\/\w+$/, '$&.html'));

test('Microsoft’s reader sees a task pane for Excel that may read and write', async () => {
  expect(await OfficeAddinManifest.readManifestFile(inProject('manifest.xml'))).toMatchObject({
    id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/) as string,
    displayName: 'Tieline',
    officeAppType: 'TaskPaneApp',
    hosts: ['Workbook'],
    permissions: 'ReadWriteDocument',
  });
});

const schemaFile = inProject('../shared/outside/manifest-xsd/OfficeAppManifestV1_1.xsd');

describe.skipIf(!existsSync(schemaFile))('Microsoft’s schema', () => {
  function validate(xml: string) {
    xmlRegisterFsInputProviders();
    const schema = XmlDocument.fromBuffer(readFileSync(schemaFile), { url: pathToFileURL(schemaFile).href });
    XsdValidator.fromDoc(schema).validate(XmlDocument.fromString(xml));
  }

  test('accepts the manifest', () => {
    expect(() => validate(text)).not.toThrow();
  });

  test('looks inside the ribbon’s part too', () => {
    expect(() => validate(text.replaceAll('Supertip', 'Tooltip'))).toThrow('Tooltip');
  });
});

test('it asks for no more than Excel 2021 has', () => {
  expect(values('//app:Set/@*')).toEqual(['ExcelApi', '1.12', 'SharedRuntime', '1.1']);
});

test('pane, commands and cell functions share one long-lived runtime', () => {
  const users = ['ov:Runtime', 'ov:Page/*', 'ov:FunctionFile', 'ov:Action/ov:SourceLocation'];
  expect(users.flatMap((user) => resource(`//${user}`))).toEqual(users.map(() => `${ORIGIN}/taskpane.html`));
  expect(values('//ov:Runtime/@lifetime')).toEqual(['long']);
  expect(values('//ov:TaskpaneId')).toEqual([]);
  expect(resource('//ov:Namespace')).toEqual([FUNCTION_NAMESPACE]);
});

test('every resid has one resource, and every resource is used', () => {
  expect(values('//ov:Resources/*/*/@id').sort()).toEqual([...new Set(values('//@resid'))].sort());
});

test.each([...new Set(urls)])('%s is a file of the build, at the address that the server fills in', (url) => {
  expect(new URL(url).origin).toBe(ORIGIN);
  expect(existsSync(builtFile(url))).toBe(true);
});

test('each icon has the size that the manifest says', () => {
  const icons = [
    [32, values('//app:IconUrl/@DefaultValue')],
    [64, values('//app:HighResolutionIconUrl/@DefaultValue')],
    ...values('//bt:Image/@size').map(
      (size) => [Number(size), resource(`//bt:Image[@size = ${size}]`)] as const,
    ),
  ] as const;
  for (const [size, found] of icons) {
    const pngs = found.map((url) => readFileSync(builtFile(url)));
    // Width and height follow the signature and the head of the first chunk.
    expect(pngs.map((png) => [png.readUInt32BE(16), png.readUInt32BE(20)])).toEqual([[size, size]]);
  }
});
