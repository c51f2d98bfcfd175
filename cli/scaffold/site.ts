import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { packageRoot } from '#vetrina/config/layers'
import { version } from '#vetrina/package.json'
import { writeNewFiles } from './write'

const own = (file: string): string => readFileSync(join(packageRoot, file), 'utf8')
const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

/** The version or git URL that this copy was installed by. A clone or a tarball has neither, so it is packed into the site. */
function dependencyFor(folder: string): string {
  const manifest = join(packageRoot, '../../package.json')
  const installedAs =
    basename(dirname(packageRoot)) === 'node_modules' && existsSync(manifest)
      ? JSON.parse(readFileSync(manifest, 'utf8')).dependencies?.vetrina
      : undefined
  if (installedAs && !installedAs.startsWith('file:')) return installedAs
  mkdirSync(join(folder, 'vendor'), { recursive: true })
  const { status, stderr } = spawnSync(
    'npm',
    ['pack', '--ignore-scripts', '--loglevel=error', '--pack-destination', join(folder, 'vendor')],
    { cwd: packageRoot, encoding: 'utf8', shell: process.platform === 'win32' },
  )
  if (status !== 0) throw new Error(`\`npm pack\` failed.\n${stderr}`)
  return `file:vendor/vetrina-${version}.tgz`
}

export function initSite(typed: string): void {
  const folder = resolve(typed)
  if (existsSync(folder) && readdirSync(folder).some((name) => name !== '.git'))
    throw new Error(`${folder} is not empty. Choose a new or an empty folder.`)
  const name =
    basename(folder)
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^-|-$/g, '') || 'shop'
  const install = 'node -e "process.exit(+!fs.existsSync(\'node_modules/vetrina\'))" || npm install'
  writeNewFiles(folder, {
    'package.json': json({
      name,
      private: true,
      type: 'module',
      scripts: {
        prestart: install,
        start: 'vetrina start',
        predev: install,
        dev: 'vetrina dev',
        build: 'vetrina build',
      },
      dependencies: { vetrina: dependencyFor(folder) },
    }),
    'nuxt.config.ts':
      "export default defineNuxtConfig({\n  extends: ['vetrina'],\n  srcDir: '.',\n})\n",
    'vetrina.config.ts': own('vetrina.config.ts').replace(
      './config/schema',
      '#vetrina/config/schema',
    ),
    'brand.css': own('brand.css').replace(/^.*\n/, '/* The brand: colours, fonts and radius. */\n'),
    'tsconfig.json': json({ extends: './.nuxt/tsconfig.json' }),
    '.env.example': own('.env.example'),
    '.gitignore': [
      'node_modules',
      '.nuxt',
      '.output',
      '.vetrina',
      '.data',
      '.env',
      '.netlify',
      '.vercel',
      'dist',
      '',
    ].join('\n'),
    'README.md': `# ${name}

A shop that extends Vetrina. \`npm start\` runs it, with a sandbox for each service that \`.env\` does not configure.

| To change | Edit |
|-|-|
| Colours, fonts, radius | \`brand.css\` |
| Markets, metafields, analytics | \`vetrina.config.ts\` |
| A component, block, page or phrase | Add a file with the same path as Vetrina's |
| A new block | \`npx vetrina add block NAME\` |

The manual is in \`node_modules/vetrina/docs\`.
`,
  })
  console.log(`Made a site in ${folder}. To run it:\n\n  cd ${typed}\n  npm start`)
}
