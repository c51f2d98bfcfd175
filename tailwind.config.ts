import type { Config } from 'tailwindcss'
import plugin from 'tailwindcss/plugin'

const token = (name: string): string => `var(--${name})`

// A block responds to the width of its own box, the nearest `.measure`, since a layout may put it
// in a column.
const containerVariants = plugin(({ addVariant }) => {
  addVariant('c-sm', '@container (min-width: 30rem)')
  addVariant('c-md', '@container (min-width: 44rem)')
  addVariant('c-lg', '@container (min-width: 62rem)')
})

// Colours, fonts and radius come from the tokens in brand.css, so the default palette is left out.
export default {
  content: [],
  plugins: [containerVariants],
  theme: {
    colors: {
      'transparent': 'transparent',
      'current': 'currentColor',
      'paper': token('paper'),
      'tint': token('tint'),
      'ink': token('ink'),
      'muted': token('muted'),
      'line': token('line'),
      'accent': token('accent'),
      'danger': token('danger'),
      'on-accent': token('on-accent'),
    },
    fontFamily: {
      display: token('font-display'),
      sans: token('font-text'),
      mono: 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace',
    },
    extend: {
      // An older brand.css lacks this token.
      aspectRatio: { card: 'var(--card-ratio, 4 / 5)' },
      borderColor: { DEFAULT: token('line') },
      borderRadius: { DEFAULT: token('radius') },
      maxWidth: { reading: '42rem' },
      spacing: {
        gutter: token('gutter'),
        header: token('header-height'),
        section: token('section-gap'),
      },
      transitionDuration: { DEFAULT: '125ms' },
    },
  },
} satisfies Config
