// What `#vetrina-models` means outside Nuxt: in commands and unit tests. A build gets a generated
// registry instead.
import { layerRoots } from '../../config/current'
import { loadModelSources } from './blocks'

const sources = await loadModelSources(layerRoots)

export const models = Object.fromEntries(sources.map((source) => [source.model.apiKey, source]))
