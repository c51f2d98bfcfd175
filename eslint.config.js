import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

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
  '{pages,components,composables,stores,plugins,utils,shared}/**',
  'blocks/**/*.vue',
]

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

  // Data flows one way: page → server/api → views → content or commerce → cache. Later entries replace earlier ones.
  forbid(['{server,blocks,modules,cms,config}/**'], NO_SANDBOX),
  {
    ...forbid(BROWSER, NO_SANDBOX, {
      regex: folder('server'),
      allowTypeImports: true,
      message: 'A page gets its data from /api.',
    }),
    ignores: ['**/*.server.ts'],
  },
  forbid(['server/lib/content/**'], NO_SANDBOX, {
    regex: folder('(?:server/lib/)?(?:commerce|views)'),
    message: 'Content knows nothing of commerce. Join them in views.',
  }),
  forbid(['server/lib/commerce/**'], NO_SANDBOX, {
    regex: folder('(?:server/lib/)?(?:content|views)'),
    message: 'Commerce knows nothing of content. Join them in views.',
  }),
  forbid(['server/lib/cache/**'], NO_SANDBOX, {
    regex: folder('(?:server/lib/)?(?:content|commerce|views)'),
    message: 'The cache knows nothing of what it holds.',
  }),
  forbid(['sandbox/**'], {
    regex:
      '^(?:#vetrina-|(?:#vetrina/|(?:\\.\\./)+)(?:server|cms|blocks|cli|components|composables|stores)/)',
    message: 'The sandbox knows nothing of the app or its models.',
  }),
)
