/** The import rules. A folder of core/ may import only from those before it in this list. */
const LAYERS = [
  'model',
  'graph',
  'engine',
  'functions',
  'formats',
  'language',
  'presolve',
  'trace',
  'search',
  'tasks',
  'run',
  'node',
  'cli',
  'bench',
];

const NODE_LAYERS = '^core/(node|cli|bench)/';
const TESTS = ['\\.test\\.ts$', '^core/testing/', '^e2e/'];
const CONFIGS = '\\.config\\.ts$';

/** Tests may reach further than the code that they test. */
function forbid(name, from, to) {
  const exempt = [...TESTS, CONFIGS, ...(from.pathNot ?? [])];
  return { name, severity: 'error', from: { ...from, pathNot: exempt }, to };
}

const layerRules = LAYERS.slice(0, -1).map((layer, index) =>
  forbid(
    'core-layers',
    { path: `^core/${layer}/` },
    { path: `^core/(${LAYERS.slice(index + 1).join('|')})/` },
  ),
);

export default {
  forbidden: [
    ...layerRules,
    forbid(
      'core-folder-is-a-layer',
      { pathNot: [`^(?!core/)`, `^core/(${LAYERS.join('|')})/`] },
      {},
    ),
    forbid(
      'core-stands-alone',
      { path: '^core/' },
      { path: ['^(electron|renderer)/', 'node_modules/(electron|react|react-dom|monaco-editor)/'] },
    ),
    forbid(
      'no-node-in-portable-code',
      { path: '^(core|renderer)/', pathNot: [NODE_LAYERS] },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'renderer-stays-in-the-page',
      { path: '^renderer/' },
      { path: ['^electron/', 'node_modules/electron/', NODE_LAYERS] },
    ),
    forbid(
      'electron-takes-only-types-from-renderer',
      { path: '^electron/' },
      { path: '^renderer/', dependencyTypesNot: ['type-only'] },
    ),
    forbid('no-test-code-in-the-product', {}, { path: TESTS }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
      mainFields: ['module', 'main'],
    },
  },
};
