import { resolveTheme, type ThemeColor } from "./theme"

/** WCAG 2's level AA for body text. */
export const MIN_CONTRAST = 4.5

export type WeakContrast = { text: ThemeColor; behind: ThemeColor; ratio: number }

const PAIRS: [text: ThemeColor, behind: ThemeColor][] = [
  ["text", "background"],
  ["text", "surface"],
  ["muted", "background"],
  ["muted", "surface"],
  ["accent", "background"],
  ["onPrimary", "primary"],
]

export function expandHex(hex: string): string {
  return hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex
}

function luminance(hex: string): number {
  const [red, green, blue] = [1, 3, 5].map((start) => {
    const channel = parseInt(expandHex(hex).slice(start, start + 2), 16) / 255
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

export function contrastRatio(one: string, other: string): number {
  const [darker, lighter] = [luminance(one), luminance(other)].sort((a, b) => a - b)
  return (lighter + 0.05) / (darker + 0.05)
}

export function weakContrasts(theme: unknown): WeakContrast[] {
  const { colors } = resolveTheme(theme)
  return PAIRS.map(([text, behind]) => ({ text, behind, ratio: contrastRatio(colors[text], colors[behind]) })).filter(
    ({ ratio }) => ratio < MIN_CONTRAST,
  )
}
