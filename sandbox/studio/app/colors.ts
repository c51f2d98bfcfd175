import { ref } from 'vue'

const THEME = {
  primaryColor: '#3f4a8a',
  accentColor: '#3f4a8a',
  semiTransparentAccentColor: '#3f4a8a1a',
  lightColor: '#eef0fa',
  darkColor: '#23294d',
}

/** A few of DatoCMS's colour tokens, with the values of the studio's style sheet. */
const TOKENS = {
  light: {
    '--color--surface': '#fff',
    '--color--ink': '#24262e',
    '--color--ink-link': '#3f4a8a',
    '--color--border': '#dcdde3',
    '--color--danger-soft--ink': '#a52a14',
  },
  dark: {
    '--color--surface': '#1c1d23',
    '--color--ink': '#e8e9ee',
    '--color--ink-link': '#aab4f5',
    '--color--border': '#43454f',
    '--color--danger-soft--ink': '#ff9c8a',
  },
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)')
const isDark = ref(prefersDark.matches)
prefersDark.addEventListener('change', ({ matches }) => {
  isDark.value = matches
})

/** What a plugin is told of the colours. Like DatoCMS, the studio follows the system's choice. */
export function colorSettings(): object {
  const colorScheme = isDark.value ? 'dark' : 'light'
  return { theme: THEME, colorScheme, cssDesignTokens: TOKENS[colorScheme] }
}
