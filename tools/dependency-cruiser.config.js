const unitTest = '\\.test\\.tsx?$';

/** @param {string[]} names */
const packages = (...names) => `(^|/)node_modules/(${names.join('|')})/`;

/** @type {import('dependency-cruiser').IForbiddenRuleType[]} */
const rules = [
  { name: 'no-cycles', from: { pathNot: '^test/office-host/page/' }, to: { circular: true } },
  {
    name: 'no-cycles-of-code',
    comment:
      "Excel's objects know their parents, so the host's imitations of them name their parents' types.",
    from: { path: '^test/office-host/page/' },
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  { name: 'no-unresolved', from: {}, to: { couldNotResolve: true } },
  {
    name: 'no-unlisted-packages',
    comment: 'A package that only another package brought along can vanish with any update.',
    from: {},
    to: { dependencyTypes: ['npm-no-pkg', 'npm-unknown'] },
  },
  { name: 'shared-stands-alone', from: { path: '^shared/' }, to: { path: '^(addin|server)/' } },
  { name: 'addin-knows-no-server', from: { path: '^addin/' }, to: { path: '^server/' } },
  { name: 'server-knows-no-addin', from: { path: '^server/' }, to: { path: '^addin/' } },
  {
    name: 'product-knows-no-tests',
    from: { path: '^(shared|server|addin)/', pathNot: unitTest },
    to: { path: ['^(test|tools)/', unitTest] },
  },
  {
    name: 'the-model-is-independent',
    comment: "A mistake in the product's rules must not be able to hide in what checks them.",
    from: { path: ['^test/simulation/model/', '^test/clearing/slow-clearing'] },
    to: { pathNot: ['^test/simulation/model/', '^test/clearing/slow-clearing'] },
  },
  {
    name: 'no-node-in-the-browser',
    from: { path: '^(shared|addin)/', pathNot: unitTest },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'shared-is-pure',
    from: { path: '^shared/', pathNot: unitTest },
    to: { path: packages('@prisma', 'pg', 'express', 'react', 'react-dom', '@fluentui', '@tanstack') },
  },
  {
    name: 'server-runs-without-dev-dependencies',
    from: { path: '^(shared|server)/', pathNot: unitTest },
    to: { dependencyTypes: ['npm-dev'], dependencyTypesNot: ['type-only'], pathNot: packages('@types') },
  },
  {
    name: 'office-js-comes-from-its-cdn',
    comment: 'The licence of the package covers development and tests only.',
    from: { pathNot: '^test/' },
    to: { path: packages('@microsoft/office-js') },
  },
  {
    name: 'univer-stays-in-its-adapter',
    from: { path: '^(shared|server|addin)/', pathNot: '^addin/workbook/browser/' },
    to: { path: packages('@univerjs') },
  },
  {
    name: 'only-entries-choose-a-spreadsheet',
    comment: 'Sheets, functions and the pane know only the Workbook and Host interfaces.',
    from: {
      path: '^addin/',
      pathNot: ['^addin/workbook/(browser|excel)/', '^addin/(taskpane|browser-workbook)\\.ts$'],
    },
    to: { path: '^addin/workbook/(browser|excel)/' },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: ['node_modules', '^server/platform/prisma-client/'] },
    exclude: { path: ['^test/output/', '^server/platform/prisma-client/'] },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
