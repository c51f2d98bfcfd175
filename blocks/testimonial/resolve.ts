import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

export default defineResolver(fragment, (block) => (block.quote ? block : null))
