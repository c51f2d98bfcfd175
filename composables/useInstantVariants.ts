import type { Ref } from 'vue'
import { setViewPredictor } from '#vetrina/modules/navigation/runtime/page-memory'
import type { ProductView } from '#vetrina/server/lib/views/product'
import { savesData } from '#vetrina/shared/saves-data'
import { galleryFor, predictChoice } from '#vetrina/shared/variant-choice'
import type { View } from '#vetrina/shared/view'

interface InstantVariants {
  /** Loads the variants' pictures in the gallery. Call it when the shopper turns to the product. */
  loadPictures: () => void
}

function predictView(shown: View, search: string): ProductView | undefined {
  const view = shown as ProductView
  const choice = view.choice?.variantTable && predictChoice(view.choice, search)
  if (!choice) return undefined

  // Another market redirects options in this market's words to its own.
  const alternates = { ...view.alternates }
  for (const [market, path] of Object.entries(alternates)) {
    if (path.startsWith('/products/')) alternates[market] = path.split('?')[0] + search
  }
  return { ...view, ...galleryFor(view, choice.variant), choice, alternates }
}

/** Lets a product's page show a chosen variant at once, while the server's answer is on its way. */
export function useInstantVariants(view: Readonly<Ref<ProductView>>): InstantVariants {
  if (import.meta.client) setViewPredictor(predictView)

  function loadPictures(): void {
    if (savesData()) return
    for (const { image } of Object.values(view.value.choice.variantTable?.own ?? {})) {
      for (const picture of document.images) {
        if (image && picture.src.startsWith(image.url)) picture.loading = 'eager'
      }
    }
  }

  return { loadPictures }
}
