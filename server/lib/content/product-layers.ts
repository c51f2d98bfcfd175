/* Which of a product's story, its template and the site's default decides each part of its page. */

/** A project that is not set up yet lacks all but `sections`. */
export interface ProductLayer<Item> {
  sections: Item[]
  buyBox?: Item[]
  galleryLayout?: string | null
}

export interface ProductLayers<Item> {
  story?: ProductLayer<Item> | null
  template?: ProductLayer<Item> | null
  siteDefault?: ProductLayer<Item> | null
}

function isBlank({ sections, buyBox, galleryLayout }: ProductLayer<unknown>): boolean {
  return !sections.length && !buyBox?.length && !galleryLayout
}

/** Each field comes from the first layer that fills it in. */
export function mergeLayers<Item>({
  story,
  template,
  siteDefault,
}: ProductLayers<Item>): ProductLayer<Item> {
  const layers = [story, template, siteDefault].filter((layer) => !!layer)
  // A blank template is how editors keep the default sections off a group of products.
  const sectionLayers = template && isBlank(template) ? [story] : layers
  return {
    sections: sectionLayers.find((layer) => layer?.sections.length)?.sections ?? [],
    buyBox: layers.find((layer) => layer.buyBox?.length)?.buyBox,
    galleryLayout: layers.find((layer) => layer.galleryLayout)?.galleryLayout,
  }
}
