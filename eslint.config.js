import { createConfigForNuxt } from '@nuxt/eslint-config/flat'
import { roomsRule } from './scripts/eslint-rooms.js'

/** Matches a top-level folder, by the alias or by a relative path. */
const folder = (path) => `^(?:#vetrina/|(?:\\.\\./)+)(?:${path})(?:/|$)`
const SITE_ALIASES = {
  regex: '^(?:~|@/|#shared|#server)',
  message: 'In a layer this names the extending site. Use #vetrina/.',
}
const NO_SANDBOX = {
  regex: folder('sandbox|cli'),
  message: 'The app speaks to the sandbox over HTTP only.',
}

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [SITE_ALIASES, ...patterns] }] },
})
const BROWSER = [
  'app.vue',
  'error.vue',
  '{pages,layouts,components,composables,stores,plugins,utils,shared}/**',
  'blocks/**/*.vue',
]

/** An assignment belongs in a statement of its own, where it is seen. */
const HIDDEN_ASSIGNMENTS = [
  'CallExpression',
  'NewExpression',
  'LogicalExpression',
  'BinaryExpression',
  'UnaryExpression',
  'ConditionalExpression',
  'MemberExpression',
  'SpreadElement',
].map((parent) => ({
  selector: `${parent} > AssignmentExpression`,
  message: 'Give this assignment a statement of its own.',
}))

export default createConfigForNuxt({
  features: { stylistic: false, typescript: true },
  dirs: { src: ['.'] },
}).append(
  {
    ignores: [
      '.vetrina',
      '.data',
      '.netlify',
      'test-results',
      'playwright-report',
      'schemas/**/*.d.ts',
    ],
  },
  {
    rules: {
      // Prettier owns the layout.
      'vue/html-self-closing': 'off',
      'vue/multi-word-component-names': 'off',
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['tests/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },

  {
    ignores: ['tests/**'],
    rules: {
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-cond-assign': ['error', 'always'],
      'no-restricted-syntax': ['error', ...HIDDEN_ASSIGNMENTS],
    },
  },
  {
    files: ['**/*.vue'],
    ignores: ['tests/**'],
    rules: {
      'vue/no-restricted-syntax': [
        'error',
        ...HIDDEN_ASSIGNMENTS,
        {
          selector: 'ConditionalExpression > ConditionalExpression, SequenceExpression',
          message: 'Decide this in the script.',
        },
      ],
    },
  },
  {
    files: ['server/{lib,jobs}/**'],
    plugins: { vetrina: { rules: { rooms: roomsRule } } },
    rules: { 'vetrina/rooms': 'error' },
  },

  // Who may import which folder. For one file, a later entry replaces an earlier one.
  forbid(['{server,blocks,models,modules,internals,cms,config}/**'], NO_SANDBOX),
  {
    ...forbid(BROWSER, NO_SANDBOX, {
      regex: folder('server'),
      allowTypeImports: true,
      message: 'A page gets its data from /api.',
    }),
    ignores: ['**/*.server.ts'],
  },
  forbid(['blocks/**', 'models/{article,topic,author}/**'], {
    regex: '^(?:#vetrina(?!/kit/)|\\.\\./)',
    message: "Like a site's own, this folder uses only #vetrina/kit/* and its own files.",
  }),
  forbid(['sandbox/**'], {
    regex:
      '^(?:#vetrina-|(?:#vetrina/|(?:\\.\\./)+)(?:server|cms|blocks|cli|components|composables|stores)/)',
    message: 'The sandbox knows nothing of the app or its models.',
  }),
)
