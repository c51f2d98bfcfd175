import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { addTemplate, defineNuxtModule, updateTemplates } from '@nuxt/kit'
import { layerRootsOf } from '../internals/nuxt-layers'

const KINDS = {
  jobs: {
    call: /\bdefine\w*Job\b/,
    type: 'RegisteredJob',
    from: '#vetrina/server/lib/jobs/runner',
  },
  services: {
    call: /\bdefine\w*Service\b/,
    type: 'RegisteredService',
    from: '#vetrina/server/lib/services/registry',
  },
}

type Kind = keyof typeof KINDS

const VALID_NAME = /^[a-z][a-z0-9-]*$/
const DEFINITION_FILE = /(?<!\.(?:d|test|spec))\.ts$/

/** `server/services/` is a common folder, and a site may keep other code in it. */
function isDefinition(path: string, kind: Kind): boolean {
  return KINDS[kind].call.test(readFileSync(path, 'utf8'))
}

/** Import paths by name. The site's layer comes first, and its file wins. */
function findDefinitions(roots: string[], kind: Kind): Map<string, string> {
  const found = new Map<string, string>()
  const folders = roots.map((root) => join(root, 'server', kind)).filter(existsSync)
  for (const folder of folders) {
    for (const file of readdirSync(folder).sort()) {
      const path = join(folder, file)
      if (!DEFINITION_FILE.test(file) || !isDefinition(path, kind)) continue
      const name = basename(file, '.ts')
      if (!VALID_NAME.test(name)) {
        throw new Error(`${path} needs a name of lower-case letters, digits and hyphens.`)
      }
      if (!found.has(name)) found.set(name, join(folder, name))
    }
  }
  return found
}

function registrySource(roots: string[], kind: Kind): string {
  const { type, from } = KINDS[kind]
  const definitions = [...findDefinitions(roots, kind)]
  return [
    `import type { ${type} } from '${from}'`,
    ...definitions.map(([, path], index) => `import file${index} from ${JSON.stringify(path)}`),
    `export const ${kind}: Record<string, ${type}> = {`,
    ...definitions.map(([name], index) => `  '${name}': file${index},`),
    `}`,
  ].join('\n')
}

/** Generates `#vetrina-jobs` and `#vetrina-services` from the folders of all layers. */
export default defineNuxtModule({
  meta: { name: 'vetrina:server-definitions' },
  setup(_, nuxt) {
    const roots = layerRootsOf(nuxt.options)
    for (const kind of Object.keys(KINDS) as Kind[]) {
      const filename = `vetrina/${kind}.ts`
      const template = addTemplate({
        filename,
        write: true,
        getContents: () => registrySource(roots, kind),
      })
      nuxt.options.alias[`#vetrina-${kind}`] = template.dst

      nuxt.hook('builder:watch', async (_event, path) => {
        if (!path.includes(`server/${kind}/`)) return
        await updateTemplates({ filter: (other) => other.filename === filename })
      })
    }
  },
})
