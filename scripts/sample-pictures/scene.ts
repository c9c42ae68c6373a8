import type { Tone } from "../../src/onboarding/samples/catalogue"

export const PALETTE: Record<Tone | "oak", string> = {
  cream: "#f1e8d8",
  sage: "#93a68c",
  clay: "#c4785a",
  ink: "#3f5266",
  ochre: "#d6a24e",
  oak: "#cba373",
}

export const SHADOW = "#3a2616"

/** Mixes a colour with white (above 0) or with the shadow colour (below 0). */
export function tint(colour: string, amount: number): string {
  const target = amount > 0 ? "#fffdf8" : SHADOW
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16)
  const mixed = [1, 3, 5].map(
    (at) => channel(colour, at) + (channel(target, at) - channel(colour, at)) * Math.abs(amount),
  )
  return `rgb(${mixed.map(Math.round).join()})`
}

export function repeat(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join("")
}

/** Draws `content` only inside the outline. The id must be unique in the picture. */
export function inside(id: string, outline: string, content: string): string {
  return `<clipPath id="${id}"><path d="${outline}"/></clipPath><g clip-path="url(#${id})">${content}</g>`
}

/** A rounded body, lit from the left, with `surface` painted under the light. */
export function body(id: string, outline: string, colour: string, surface = ""): string {
  return inside(
    id,
    outline,
    `<path d="${outline}" fill="${colour}"/>${surface}<path d="${outline}" fill="url(#round)"/><path d="${outline}" fill="url(#low)"/>
    <path d="${outline}" fill="none" stroke="${SHADOW}" stroke-opacity=".2" stroke-width="16" filter="url(#b10)"/>`,
  )
}

export function gleam(path: string, width = 14, opacity = 0.5): string {
  return `<path d="${path}" fill="none" stroke="#fff" stroke-opacity="${opacity}" stroke-width="${width}" stroke-linecap="round" filter="url(#b5)"/>`
}

/** Iron flecks in a glaze, spread by a low-discrepancy sequence so that every rendering is the same. */
export const SPECKLES = repeat(1500, (n) => {
  const x = 120 + ((n * 0.7548777 + Math.sin(n * n) * 0.03) % 1) * 560
  const y = 280 + ((n * 0.5698403 + Math.cos(n * n) * 0.03) % 1) * 560
  return `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${(0.5 + (n % 7) * 0.13).toFixed(2)}" fill="${SHADOW}" opacity="${0.12 + (n % 4) * 0.08}"/>`
})

/** The shadows of something `radius` wide that stands at (x, y). */
export function standing(x: number, y: number, radius: number): string {
  return `<g fill="${SHADOW}">
    <ellipse cx="${x + radius * 0.75}" cy="${y - 14}" rx="${radius * 1.45}" ry="${22 + radius * 0.14}" opacity=".24" filter="url(#b22)"/>
    <ellipse cx="${x + radius * 0.2}" cy="${y}" rx="${radius * 1.1}" ry="${8 + radius * 0.13}" opacity=".3" filter="url(#b10)"/>
    <ellipse cx="${x + 3}" cy="${y + 3}" rx="${radius * 0.92}" ry="${4 + radius * 0.13}" opacity=".55" filter="url(#b5)"/></g>`
}

const BLURS = [1, 3, 5, 10, 22].map(
  (size) =>
    `<filter id="b${size}" filterUnits="userSpaceOnUse" x="-80" y="-80" width="960" height="1160" color-interpolation-filters="sRGB"><feGaussianBlur stdDeviation="${size}"/></filter>`,
)

const DEFINITIONS = `${BLURS.join("")}
  <linearGradient id="round"><stop stop-color="#fff" stop-opacity=".06"/><stop offset=".2" stop-color="#fff" stop-opacity=".3"/>
    <stop offset=".48" stop-color="#fff" stop-opacity="0"/><stop offset=".48" stop-color="${SHADOW}" stop-opacity="0"/>
    <stop offset=".86" stop-color="${SHADOW}" stop-opacity=".32"/><stop offset="1" stop-color="${SHADOW}" stop-opacity=".2"/></linearGradient>
  <linearGradient id="low" x2="0" y2="1"><stop offset=".55" stop-color="${SHADOW}" stop-opacity="0"/><stop offset="1" stop-color="${SHADOW}" stop-opacity=".2"/></linearGradient>
  <linearGradient id="hollow"><stop stop-color="${SHADOW}" stop-opacity=".5"/><stop offset=".8" stop-color="${SHADOW}" stop-opacity=".04"/></linearGradient>
  <linearGradient id="dusk" x2="1" y2=".5"><stop stop-color="#fff" stop-opacity=".22"/><stop offset=".5" stop-color="#fff" stop-opacity="0"/>
    <stop offset=".5" stop-color="${SHADOW}" stop-opacity="0"/><stop offset="1" stop-color="${SHADOW}" stop-opacity=".1"/></linearGradient>
  <radialGradient id="glow"><stop offset=".3" stop-color="#ffe9bd" stop-opacity=".8"/><stop offset="1" stop-color="#ffe9bd" stop-opacity="0"/></radialGradient>
  <linearGradient id="table" x2="0" y2="1"><stop stop-color="#e6dccd"/><stop offset="1" stop-color="#f6f0e6"/></linearGradient>
  <pattern id="weave" width="5" height="5" patternUnits="userSpaceOnUse"><path d="M0 1h5" stroke="#fff" stroke-opacity=".13"/><path d="M1 0v5" stroke="${SHADOW}" stroke-opacity=".09"/></pattern>`

const WINDOW_LIGHT = repeat(4, (pane) => {
  const [column, row] = [pane % 2, Math.floor(pane / 2)]
  return `<path d="M${30 + column * 200} ${20 + column * 76 + row * 262}l176 67v236l-176 -67z"/>`
})

/** Sets a drawing on a table before a sunlit wall. The canvas is 800 by 1000, and `view` crops it. */
export function scene(drawing: string, wall: string, view = "44 70 712 890"): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="960" height="1200" viewBox="${view}"><defs>${DEFINITIONS}</defs>
    <rect width="800" height="1000" fill="${wall}"/><g fill="#fffaf0" opacity=".42" filter="url(#b10)">${WINDOW_LIGHT}</g>
    <rect y="676" width="800" height="30" fill="${SHADOW}" opacity=".1" filter="url(#b10)"/>
    <rect y="690" width="800" height="310" fill="url(#table)"/><rect width="800" height="1000" fill="url(#dusk)"/>${drawing}</svg>`
}
