import { posix } from 'node:path'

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
/** The site's own aliases, Node, and the packages whose needs are known. */
const KNOWN_IMPORT = /^(?:[~#]|@\/|node:|(?:vue|vue-router|nuxt|pinia|vetrina|h3|ufo)(?:\/|$))/

/** How `nuxt.config.ts` brings in a package's code without importing it. */
const NUXT_MODULES = /\b(?:modules|plugins|components|alias|dirs)['"]?\s*[:,}]/

const SCRIPT_WITHOUT_SETUP = /<script(?![^>]*\bsetup\b)/
const COMPONENT_DEFINITION =
  /\b(?:defineComponent|defineNuxtComponent|defineOptions|mixins?|vueApp|optionsApi)\b/
/** A component can also be a plain object, and then it has one of these. */
const RENDER_OPTION = /\b(?:render|template)\s*[(:]/

export interface SourceFile {
  /** From the root of its layer. */
  path: string
  text: string
}

function isKnownImport(name: string, importer: string): boolean {
  if (!name.startsWith('.')) return KNOWN_IMPORT.test(name)
  const leavesLayer = posix.join(posix.dirname(importer), name).startsWith('..')
  return !leavesLayer
}

function importsUnknownCode({ path, text }: SourceFile): boolean {
  return [...text.matchAll(IMPORTED_NAME)].some(([, name]) => !isKnownImport(name!, path))
}

/**
 * What a site's sources may use. A false alarm costs a kilobyte and a miss breaks a page, so a mere
 * mention counts, and so does any package that could use the feature on the site's behalf.
 */
export function featuresUsedBy(files: SourceFile[]): OptionalFeatures {
  const mentions = (...patterns: RegExp[]): boolean =>
    files.some(({ text }) => patterns.some((pattern) => pattern.test(text)))
  if (mentions(NUXT_MODULES) || files.some(importsUnknownCode)) return EVERY_FEATURE

  return {
    optionsApi: mentions(SCRIPT_WITHOUT_SETUP, COMPONENT_DEFINITION, RENDER_OPTION),
    pageTransitions: mentions(/(?:page|layout)Transition/, /<nuxt-?(?:page|layout)\b/i),
    keepAlive: mentions(/keep-?alive/i),
    linkPrefetch: mentions(/nuxt-?link/i, /prefetch/i, /layout/i),
  }
}
