export type OptionKind = 'color' | 'size' | 'material' | 'pattern'

/** Shopify gives an option only a name, so these are the usual ones in the languages we ship. */
const NAMES: Record<OptionKind, string> = {
  color:
    'color colour colorway colourway farbe couleur coloris colore kleur cor 色 カラー لون اللون',
  size: 'size größe grösse taille pointure talla tamaño taglia misura maat tamanho サイズ مقاس المقاس الحجم',
  material: 'material fabric matière matériau materiale materiaal 素材 الخامة المادة',
  pattern: 'pattern muster motif estampado motivo patroon estampa padrão 柄 النقشة',
}

const KINDS_BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [name, kind as OptionKind]),
  ),
)

/** What an option's name says that it varies. */
export function kindOfOption(name: string): OptionKind | undefined {
  return KINDS_BY_NAME.get(name.trim().toLowerCase())
}
