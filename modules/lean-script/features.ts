import { posix } from 'node:path'
import { importName } from '../overrides/site'

/** Parts of Vue and Nuxt that reach every visitor's browser, although Vetrina itself uses none. */
export interface OptionalFeatures {
  optionsApi: boolean
  pageTransitions: boolean
  keepAlive: boolean
  linkPrefetch: boolean
}

const EVERY_FEATURE: OptionalFeatures = {
  optionsApi: true,
  pageTransitions: true,
  keepAlive: true,
  linkPrefetch: true,
}

const IMPORTED_NAME = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*['"]([^'"]+)['"]/g
/** Node, and the packages whose needs are known. */
const KNOWN_PACKAGE = /^(?:node:|(?:vue|vue-router|nuxt|pinia|vetrina|h3|ufo)(?:\/|$))/
const KNOWN_ALIAS = /^#(?:vetrina\b|(?:app|imports|components|build|shared|server)(?:\/|$))/
const SITE_ALIAS = /^(?:~~?|@@?)\//
const ASSET = /\.(?:avif|css|gif|jpe?g|json|png|svg|webp|woff2?)(?:\?|$)/

/** How a site brings in code without naming it in an import. */
const INDIRECT_CODE = [
  /\b(?:modules|plugins|components|imports|alias|dirs)['"]?\s*[:,}]/,
  /\bdefineNuxtModule\b|['"]nuxt\/kit['"]/,
  /\bimport\.meta\.glob\b|\bimport\s*\(\s*[\w`]/,
  // In `.nuxtrc`.
  /^(?:modules|plugins|components|imports|alias)[.[=]/m,
]

const SCRIPT_WITHOUT_SETUP = /<script(?![^>]*\bsetup\b)/
const COMPONENT_DEFINITION =
  /\b(?:defineComponent|defineNuxtComponent|defineOptions|mixins?|vueApp|optionsApi|getCurrentInstance)\b/
/** A component can also be a plain object, and then it has one of these. */
const RENDER_OPTION = /\b(?:render|template)\s*[(:]/

export interface SourceFile {
  /** From the root of its layer. */
  path: string
  /** Empty for a file that holds no code for the browser. */
  text: string
}

/** The file that an import of the site's own names. Undefined for a package or another alias. */
function importedPath(name: string, importer: string): string | undefined {
  if (name.startsWith('.')) return posix.join(posix.dirname(importer), name)
  if (SITE_ALIAS.test(name)) return name.replace(SITE_ALIAS, '')
}

/** Not so for a file in `vendor/`, in a workspace's package or outside the layer. */
function isKnownImport(name: string, importer: string, sourceNames: Set<string>): boolean {
  if (KNOWN_PACKAGE.test(name) || KNOWN_ALIAS.test(name)) return true
  const path = importedPath(name, importer)
  if (path === undefined) return false
  const meant = importName(path)
  return ASSET.test(path) || sourceNames.has(meant) || sourceNames.has(`app/${meant}`)
}

function importsUnknownCode(files: SourceFile[]): boolean {
  const sourceNames = new Set(files.map(({ path }) => importName(path)))
  return files.some(({ path, text }) =>
    [...text.matchAll(IMPORTED_NAME)].some(([, name]) => !isKnownImport(name!, path, sourceNames)),
  )
}

/**
 * What a site's sources may use. A false alarm costs a kilobyte and a miss breaks a page, so a mere
 * mention counts, and so does any package that could use the feature on the site's behalf.
 */
export function featuresUsedBy(files: SourceFile[]): OptionalFeatures {
  const mentions = (...patterns: RegExp[]): boolean =>
    files.some(({ text }) => patterns.some((pattern) => pattern.test(text)))
  if (mentions(...INDIRECT_CODE) || importsUnknownCode(files)) return EVERY_FEATURE

  return {
    optionsApi: mentions(SCRIPT_WITHOUT_SETUP, COMPONENT_DEFINITION, RENDER_OPTION),
    pageTransitions: mentions(/(?:page|layout)Transition/, /<nuxt-?(?:page|layout)\b/i),
    keepAlive: mentions(/keep-?alive/i),
    linkPrefetch: mentions(/nuxt-?link/i, /prefetch/i, /layout/i),
  }
}
