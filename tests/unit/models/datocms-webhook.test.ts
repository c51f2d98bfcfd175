import * as v from 'valibot'
import { expect, it } from 'vitest'
import { knownModel } from '#vetrina/server/lib/content/models'
import { payloadSchema, planWebhook } from '#vetrina/server/lib/webhooks/datocms-plan'

function planFor(payload: object, environment?: string) {
  return planWebhook(v.parse(payloadSchema, payload), { environment, findModel: knownModel })
}

const recordEvent = (model: string, eventType: string) => ({
  entity_type: 'item',
  event_type: eventType,
  related_entities: [{ type: 'item_type', attributes: { api_key: model } }],
})
const invalidation = { entity_type: 'cda_cache_tags', entity: { attributes: { tags: ['a', 'b'] } } }

it.each([
  ['article', 'publish', ['paths', 'paths-again', 'recrawl']],
  ['article', 'update', []],
  ['article', 'delete', ['recrawl']],
  ['page', 'update', ['paths', 'paths-again']],
  ['topic', 'update', ['paths', 'paths-again', 'recrawl']],
  ['site_setting', 'update', ['keep-settings']],
  ['product_story', 'publish', ['recrawl']],
  ['only_in_the_project', 'publish', ['recrawl']],
  ['shopify_product', 'publish', undefined],
  ['redirect', 'update', undefined],
])('for %s, the event %s enqueues %j', (model, eventType, jobs) => {
  expect(planFor(recordEvent(model, eventType))?.jobs.map(({ name }) => name)).toEqual(jobs)
})

it('purges the tags of an invalidation', () => {
  expect(planFor(invalidation)).toEqual({ purge: ['d:a', 'd:b'], jobs: [] })
})

it('purges everything when any environment is promoted', () => {
  const promotion = { entity_type: 'environment', event_type: 'promote', environment: 'other' }
  expect(planFor(promotion, 'staging')?.purge).toBe('all')
})

it.each([
  [undefined, { is_environment_primary: true }, true],
  [undefined, { is_environment_primary: false }, false],
  ['staging', { environment: 'staging', is_environment_primary: false }, true],
  ['staging', { environment: 'main', is_environment_primary: true }, false],
])('a site on the environment %s heeds %j: %s', (environment, origin, isHeeded) => {
  expect(!!planFor({ ...invalidation, ...origin }, environment)).toBe(isHeeded)
})
