const js = require('@eslint/js');
const imports = require('eslint-plugin-import-x');
const typescript = require('typescript-eslint');

const TESTS = ['**/*.test.ts', '**/*.e2e.ts', '**/*.fixtures.ts', '**/*.bench.ts'];

/** The folders in each folder, in the direction of imports: each may use only those after it. */
const DIRECTION = {
  '.': 'docs cli tools exhaustive properties src',
  cli: 'bench commands terminal',
  tools: 'pages gate audits conjecture conform check runner prove formats',
  'tools/pages': 'report explain html draw',
  properties: 'case-analysis controls findings drivers claims legal-runs generators',
  src: 'api local-search exact trades solver analysis certificates graph',
};

const oneWay = Object.entries(DIRECTION).flatMap(([parent, names]) => {
  const folders = names.split(' ').map((name) => `${parent}/${name}`);
  const message = `Imports run one way: ${names.replaceAll(' ', ', ')}.`;
  return folders.slice(1).map((target, i) => ({ target, from: folders.slice(0, i + 1), message }));
});

const zones = (...more) => ({
  'import-x/no-restricted-paths': ['error', { basePath: __dirname, zones: more }],
});

const INDEPENDENT = [
  {
    target: ['src/certificates', 'src/exact'],
    from: ['src/solver', 'src/trades'],
    message: 'A checker shares nothing with the solver but the graph types.',
  },
  {
    target: 'exhaustive/graph-enum',
    from: '.',
    except: ['exhaustive/graph-enum', 'src/graph/graph.ts'],
    message: 'graph-enum imports nothing of the project but the graph type.',
  },
];

module.exports = typescript.config(
  { ignores: ['dist', 'site', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
      curly: ['error', 'multi-line'],
    },
  },
  {
    files: ['**/*.js', '**/*.cjs', '**/*.mjs'],
    languageOptions: {
      globals: { require: false, module: false, process: false, console: false, __dirname: false },
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['**/*.ts'],
    plugins: { 'import-x': imports },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [imports.createNodeResolver({ extensions: ['.ts', '.js'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      ...zones(...oneWay, ...INDEPENDENT),
    },
  },
  // A test may join the parts of its own top-level folder in any order.
  { files: TESTS, rules: zones(...oneWay.filter(({ target }) => target.startsWith('./'))) },
  {
    files: ['src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^fast-check$|^(node:)?(fs|child_process)',
              message: 'The library uses no files or fast-check.',
            },
          ],
        },
      ],
    },
  },
);
