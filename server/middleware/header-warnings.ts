import { defineEventHandler } from 'h3'
import { watchHeaderReads } from '../../internals/header-reads'
import { warnOfHeaderRead } from '../lib/handlers/sharing-warnings'
import { withoutQuery } from '../lib/http/address'
import { currentScope } from '../lib/scope'

/**
 * In development, warns when a shared page or view reads a header. As a middleware it runs after
 * Nitro's handler of static files, whose reads could not be told from a site's.
 */
export default defineEventHandler((event) => {
  if (!import.meta.dev || !currentScope().isSharedRender) return
  const path = withoutQuery(event.path)
  watchHeaderReads(event.node.req, (read) => warnOfHeaderRead(path, read))
})
