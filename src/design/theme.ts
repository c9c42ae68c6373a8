import { z } from "zod"
import { choice, color, group, image, whole } from "./fields"
import { productCard } from "./product-card"
import { resolveValue } from "./resolve-value"

/** The storefront serves these fonts itself; a browser fetches only those in use. */
export const FONT_STACKS = {
  inter: '"Inter Variable", ui-sans-serif, system-ui, sans-serif',
  "dm-sans": '"DM Sans Variable", ui-sans-serif, system-ui, sans-serif',
  "ibm-plex-sans": '"IBM Plex Sans Variable", ui-sans-serif, system-ui, sans-serif',
  "playfair-display": '"Playfair Display Variable", ui-serif, Georgia, serif',
  fraunces: '"Fraunces Variable", ui-serif, Georgia, serif',
  system: "ui-sans-serif, system-ui, sans-serif",
  serif: "ui-serif, Georgia, serif",
} as const

type Font = keyof typeof FONT_STACKS
const FONTS = Object.keys(FONT_STACKS) as [Font, Font, ...Font[]]

const DEFAULT_COLORS = {
  primary: "#18181b",
  onPrimary: "#ffffff",
  accent: "#2563eb",
  background: "#ffffff",
  surface: "#fafafa",
  text: "#18181b",
  muted: "#52525b",
  border: "#e4e4e7",
}
export type ThemeColor = keyof typeof DEFAULT_COLORS
export const THEME_COLORS = Object.keys(DEFAULT_COLORS) as ThemeColor[]

export const themeSchema = z.object({
  colors: group("Colours", {
    primary: color("Buttons", DEFAULT_COLORS.primary),
    onPrimary: color("Button text", DEFAULT_COLORS.onPrimary),
    accent: color("Links and highlights", DEFAULT_COLORS.accent),
    background: color("Background", DEFAULT_COLORS.background),
    surface: color("Panels", DEFAULT_COLORS.surface),
    text: color("Text", DEFAULT_COLORS.text),
    muted: color("Secondary text", DEFAULT_COLORS.muted),
    border: color("Lines", DEFAULT_COLORS.border),
  }),
  fonts: group("Fonts", { heading: choice("Headings", FONTS), body: choice("Body", FONTS) }),
  radius: whole("Corner radius", { min: 0, max: 32, fallback: 8 }, "In pixels."),
  productCard,
  branding: group("Icon and sharing", {
    favicon: image("Browser icon", "A square picture, at least 192 pixels wide."),
    socialImage: image(
      "Social picture",
      "Shown when a page without a picture of its own is shared. 1200 by 630 pixels fits best.",
    ),
  }),
})
export type Theme = z.output<typeof themeSchema>

export function resolveTheme(theme: unknown): Theme {
  const resolved = resolveValue(themeSchema, theme)
  const colors = THEME_COLORS.map((name) => [name, resolved.colors[name] || DEFAULT_COLORS[name]])
  return { ...resolved, colors: Object.fromEntries(colors) }
}

/** `onPrimary` is `shop-on-primary`: the variable `--shop-on-primary` and classes such as `text-shop-on-primary`. */
export function colorToken(name: ThemeColor): string {
  return `shop-${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}

export function themeVariables(theme: unknown): Record<string, string> {
  const { colors, fonts, radius } = resolveTheme(theme)
  return {
    ...Object.fromEntries(THEME_COLORS.map((name) => [`--${colorToken(name)}`, colors[name]])),
    "--shop-font-heading": FONT_STACKS[fonts.heading],
    "--shop-font-body": FONT_STACKS[fonts.body],
    "--shop-radius": `${radius}px`,
  }
}
