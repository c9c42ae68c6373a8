import { inside, PALETTE, repeat, SHADOW, standing, tint } from "./scene"

/** Stuffed or folded cloth: woven, and darker where it turns away at the edges. */
function cloth(id: string, outline: string, colour: string, pattern: string, softness: 10 | 22): string {
  return inside(
    id,
    outline,
    `<path d="${outline}" fill="${colour}"/>${pattern}<path d="${outline}" fill="url(#weave)"/><path d="${outline}" fill="url(#round)" opacity=".6"/><path d="${outline}" fill="url(#low)"/>
    <path d="${outline}" fill="none" stroke="${SHADOW}" stroke-opacity=".32" stroke-width="${softness * 2}" filter="url(#b${softness})"/>`,
  )
}

export function cushion(colour: string): string {
  const outline =
    "M146 296C240 322 330 318 400 322S560 318 656 292C640 390 654 470 656 550S648 720 672 806C570 796 490 812 400 812S230 798 130 810C152 720 142 630 144 550S162 390 146 296Z"
  const stripes = [-150, -128, -106, 106, 128, 150].map(
    (offset, n) =>
      `<path d="M${400 + offset * 0.9} 300Q${400 + offset * 1.32} 560 ${400 + offset * 0.94} 820" fill="none" stroke="${PALETTE.cream}" stroke-opacity=".85" stroke-width="${n % 3 === 1 ? 16 : 4}"/>`,
  )
  const creases = [
    "M156 306Q200 350 236 400",
    "M648 302Q600 350 570 404",
    "M142 800Q196 760 232 712",
    "M662 798Q610 760 578 712",
    "M400 322Q394 350 404 384",
  ].map(
    (path) =>
      `<g fill="none" stroke-linecap="round" filter="url(#b5)"><path d="${path}" stroke="${SHADOW}" stroke-opacity=".24" stroke-width="8"/><path d="${path}" transform="translate(12 -4)" stroke="#fff" stroke-opacity=".2" stroke-width="8"/></g>`,
  )
  const fullness = `<ellipse cx="360" cy="520" rx="130" ry="130" fill="#fff" opacity=".13" filter="url(#b22)"/>`
  return `<path d="${outline}" transform="translate(48 4)" fill="${SHADOW}" opacity=".2" filter="url(#b22)"/>
    <ellipse cx="406" cy="808" rx="270" ry="12" fill="${SHADOW}" opacity=".55" filter="url(#b5)"/>
    ${cloth("cushion", outline, colour, stripes.join("") + fullness + creases.join(""), 22)}
    <path d="${outline}" fill="none" stroke="${tint(colour, -0.14)}" stroke-width="6" stroke-linejoin="round"/>`
}

function fold(id: string, y: number, inset: number, colour: string, check: string): string {
  const [left, right] = [130 + inset, 670 - inset]
  const outline = `M${left + 50} ${y}Q400 ${y - 12} ${right - 46} ${y}C${right + 12} ${y + 4} ${right + 12} ${y + 106} ${right - 46} ${y + 110}Q400 ${y + 118} ${left + 50} ${y + 110}C${left - 16} ${y + 108} ${left - 16} ${y + 4} ${left + 50} ${y}Z`
  const plaid = `<g fill="none" stroke="${check}">${repeat(6, (n) => `<path d="M${left + 44 + n * 84} ${y - 10}q-22 64 0 130" stroke-opacity=".3" stroke-width="${n % 2 ? 4 : 26}"/>`)}
    <path d="M100 ${y + 36}Q400 ${y + 22} 700 ${y + 36}" stroke-opacity=".25" stroke-width="18"/></g>`
  const crease = `<path d="M${left + 56} ${y + 60}Q400 ${y + 70} 700 ${y + 58}" fill="none" stroke="${SHADOW}" stroke-opacity=".6" stroke-width="6" stroke-linecap="round" filter="url(#b3)"/>`
  return `<ellipse cx="404" cy="${y + 112}" rx="${240 - inset}" ry="10" fill="${SHADOW}" opacity=".5" filter="url(#b5)"/>${cloth(id, outline, colour, plaid + crease, 10)}`
}

export function blanket(colour: string): string {
  const drape = "M330 470C340 452 540 452 560 470C584 520 580 620 584 716Q470 730 352 720C350 620 352 520 330 470Z"
  const plaid = `<g fill="none" stroke="${PALETTE.cream}">${repeat(5, (n) => `<path d="M${350 + n * 46} 450q30 60 26 280" stroke-opacity=".34" stroke-width="${n % 2 ? 4 : 22}"/>`)}
    ${repeat(5, (n) => `<path d="M320 ${500 + n * 48}q140 14 280 0" stroke-opacity=".3" stroke-width="${n % 2 ? 4 : 22}"/>`)}</g>`
  const fringe = repeat(
    29,
    (n) =>
      `<path d="M${356 + n * 8} 716q${Math.sin(n * 2.1) * 5} 28 ${Math.sin(n * 1.3) * 5} ${50 + Math.sin(n * 3.7) * 5}" fill="none" stroke="${tint(colour, n % 2 ? 0.4 : -0.05)}" stroke-width="4.5" stroke-linecap="round"/>`,
  )
  return `${standing(400, 786, 232)}${fold("bottom", 692, 0, PALETTE.cream, PALETTE.oak)}${fold("middle", 584, 10, colour, PALETTE.cream)}${fold("top", 476, 20, colour, PALETTE.cream)}
    <path d="${drape}" transform="translate(10 26)" fill="${SHADOW}" opacity=".4" filter="url(#b10)"/>${fringe}${cloth("drape", drape, colour, plaid, 10)}`
}
