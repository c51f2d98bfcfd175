import { buildBlockRecord } from '@datocms/cma-client-node'
import { expect, it } from 'vitest'
import { demoId } from '#vetrina/cms/demo/kit'
import { withoutSiteOwned } from '#vetrina/cms/demo/site-owned'

const typeIds = { form: 'form-type', hero: 'hero-type', author: 'author-type' }
const block = (id: string) => buildBlockRecord({ item_type: { type: 'item_type', id } })

it("the demo content has none of a site's own blocks and records, and no link to them", () => {
  const [form, hero] = [block(typeIds.form), block(typeIds.hero)]
  const fields = {
    author: demoId('ada'),
    sections: { en: [form, hero] },
    body: [
      { type: 'block', item: form },
      { type: 'block', item: hero },
    ],
  }
  const records = [
    { model: 'author', name: 'ada', fields: {} },
    { model: 'page', name: 'contact', fields },
  ]
  expect(withoutSiteOwned(records, new Set(['form', 'author']), typeIds)).toEqual([
    {
      model: 'page',
      name: 'contact',
      fields: { author: null, sections: { en: [hero] }, body: [{ type: 'block', item: hero }] },
    },
  ])
})
