/** The file of Nuxt's that wraps a page in each of Vue's components. */
const WRAPPING_FILES = {
  Transition: /nuxt[\\/]dist[\\/]app[\\/]components[\\/]utils\.js$/,
  KeepAlive: /nuxt[\\/]dist[\\/]pages[\\/]runtime[\\/]utils\.js$/,
}

const PREFETCH_PLUGIN = /nuxt[\\/]dist[\\/].*[\\/](?:deferred-)?prefetch\.client(?:\.js)?$/

const CRAWLER_RELOAD_PLUGIN = /nuxt[\\/]dist[\\/].*[\\/]chunk-reload-crawler\.client(?:\.js)?$/

/**
 * Nuxt decides at run time whether to wrap a page, so every build has both wrappers. This turns the
 * decision off, which lets the bundler drop the wrapper. Any other file is left as it is.
 */
export function withoutPageWrapper(
  wrapper: keyof typeof WRAPPING_FILES,
  code: string,
  file: string,
): { code: string; map: null } | undefined {
  if (!WRAPPING_FILES[wrapper].test(file)) return undefined
  return { code: code.replace(`props ? h(${wrapper},`, `false ? h(${wrapper},`), map: null }
}

/** Whether it is one of Nuxt's plugins that only serve `<NuxtLink>`, layouts and prefetch hints. */
export function isPrefetchPlugin(file: string): boolean {
  return PREFETCH_PLUGIN.test(file)
}

/** Whether it is Nuxt's plugin that reloads the page for a crawler that misses a script. */
export function isCrawlerReloadPlugin(file: string): boolean {
  return CRAWLER_RELOAD_PLUGIN.test(file)
}

/**
 * Pinia chooses at load time how its developer tools would save a file, which keeps that code in a
 * production build. This marks the choice as free of side effects. Any other file is left as it is.
 */
export function withoutPiniaFileSaver(
  code: string,
  file: string,
): { code: string; map: null } | undefined {
  if (!/pinia[\\/]dist[\\/]pinia\.js$/.test(file)) return undefined
  const pure = code.replace(/^const saveAs = (.*);$/m, 'const saveAs = /*#__PURE__*/ (() => $1)();')
  return { code: pure, map: null }
}
