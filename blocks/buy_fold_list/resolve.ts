import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, async (block, { metafield, text }) => {
  const resolved = await Promise.all(
    block.rows.map(async (row) => {
      const [values, body] = await Promise.all([metafield(row.metafield), text(row.body)])
      return {
        title: row.title,
        startsOpen: row.startsOpen,
        values,
        body: values.length ? null : body,
      }
    }),
  )
  const rows = resolved.filter(({ values, body }) => values.length || body)
  return rows.length ? { rows } : null
})
