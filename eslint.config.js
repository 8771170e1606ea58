import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way: a layer may use those before it. */
const LAYERS = [
  'src/memory',
  'src/bytecode',
  'src/image',
  'src/graphics',
  'src/compiler',
  'src/runtime',
  'src/primitives',
  'interpreter',
  'jit',
  'src/session',
];
const HOSTS = ['src/library', 'src/node', 'src/cli', 'src/web', 'bench'];

const layerRules = LAYERS.map((layer, index) => {
  const later = [...LAYERS.slice(index + 1), ...HOSTS].map((folder) => folder.replace('src/', ''));
  return {
    files: [`${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: `^(\\.\\./)+(src/)?(${later.join('|')})/`, message: `${layer} lies below that layer.` },
            { regex: '^node:', message: 'Only the hosts use Node.' },
          ],
        },
      ],
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'],
    },
  };
});

export default typescript.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['{src,interpreter,jit,bench}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layerRules,
);
