export interface Color {
  red: number
  green: number
  blue: number
  alpha: number
}

export function colorNode(color: Color): Color & { hex: string; cssRgb: string } {
  const { red, green, blue, alpha } = color
  const opacity = alpha < 255 ? ` / ${(alpha / 255).toFixed(2)}` : ''
  return {
    ...color,
    hex: `#${Buffer.from([red, green, blue, alpha]).toString('hex')}`,
    cssRgb: `rgb(${red} ${green} ${blue}${opacity})`,
  }
}
