import type { Config } from 'tailwindcss'
import plugin from 'tailwindcss/plugin'

const token = (name: string): string => `var(--${name})`

// Colours, fonts and radius come from the tokens in brand.css, so the default palette is left out.
export default {
  content: [],
  // A block answers to the width of its own box, the nearest `.measure`, since a layout may put it in a column.
  plugins: [
    plugin(({ addVariant }) =>
      Object.entries({ 'c-sm': 30, 'c-md': 44, 'c-lg': 62 }).forEach(([name, rem]) =>
        addVariant(name, `@container (min-width: ${rem}rem)`),
      ),
    ),
  ],
  theme: {
    colors: {
      'transparent': 'transparent',
      'current': 'currentColor',
      ...Object.fromEntries(
        ['paper', 'tint', 'ink', 'muted', 'line', 'accent', 'danger'].map((name) => [
          name,
          token(name),
        ]),
      ),
      'on-accent': token('on-accent'),
    },
    fontFamily: {
      display: token('font-display'),
      sans: token('font-text'),
      mono: 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace',
    },
    extend: {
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
