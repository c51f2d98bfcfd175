import { defineSample } from '#vetrina/server/lib/views/define-block'
import type { DataOf } from '#vetrina/server/lib/views/define-block'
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
