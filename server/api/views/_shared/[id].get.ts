import { defineView } from '../../../lib/views/define-view'
import { sharedSectionView } from '../../../lib/views/shared-section'

export default defineView(sharedSectionView, { private: true })
