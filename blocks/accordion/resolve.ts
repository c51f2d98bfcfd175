import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { text }) => {
  const rows = await Promise.all(
    block.rows.map(async (row) => ({ title: row.title, body: await text(row.body) })),
  )
  return { heading: block.heading, rows }
})
