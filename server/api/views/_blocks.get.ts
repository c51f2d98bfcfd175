import { defineView } from '../../lib/views/define-view'
import { samplesView } from '../../lib/views/samples'

export default defineView(({ query }) => samplesView(query), { private: true })
