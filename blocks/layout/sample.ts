import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ block }) => ({
  items: [block('picture'), block('call_to_action')],
  direction: 'row',
  ratios: '1:2',
  gap: 'medium',
  align: 'center',
  justify: 'start',
  wrap: false,
  stackOnPhones: true,
}))
