import { chanceOfArmB, defineResolver, experimentKey } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { sections }) => {
  const arms = await Promise.all([sections(block.armA), sections(block.armB)])
  if (!arms.flat().length) return null
  return {
    experiment: experimentKey(block.name),
    chanceOfB: chanceOfArmB(block.shareA, block.shareB),
    arms: arms.map((arm) => ({ sections: arm })),
    bleed: true,
  }
})
