import type { RenderModalCtx } from 'datocms-plugin-sdk'

/** DatoCMS's editor sends these two. The SDK passes them on, and types them from version 2.2. */
interface ColorSettings {
  colorScheme?: 'light' | 'dark'
  /** By the name of a CSS custom property, such as `--color--ink`. */
  cssDesignTokens?: Record<string, string>
}

/** Gives the frame the editor's colours. The host asks for a render whenever they change. */
export function applyTheme(ctx: Pick<RenderModalCtx, 'theme'> & ColorSettings): void {
  const { theme, colorScheme = 'light', cssDesignTokens = {} } = ctx
  const { dataset, style } = document.documentElement
  dataset.colorScheme = colorScheme
  style.colorScheme = colorScheme
  style.setProperty('--project-accent', theme.accentColor)
  for (const [name, value] of Object.entries(cssDesignTokens)) style.setProperty(name, value)
}
