import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/experiments'

export default {
  'experiment.arm': 'Variante {arm}',
} satisfies Translation<typeof english>
