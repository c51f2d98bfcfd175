import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  label: 'Material',
  values: [{ kind: 'text', text: 'Glazed stoneware' }],
  owner: 'product',
  variantId: undefined,
}))
