import { body, gleam, inside, PALETTE, repeat, SHADOW, SPECKLES, standing, tint } from "./scene"
import { mouth } from "./tableware"

const LEAF = "#64805f"

function leaf(x: number, y: number, turn: number, size: number, colour: string): string {
  return `<g transform="translate(${x} ${y}) rotate(${turn}) scale(${size})"><path d="M0 0C-34 -22 -30 -74 0 -104C30 -74 34 -22 0 0Z" fill="${colour}"/>
    <path d="M0 0C34 -22 30 -74 0 -104Z" fill="${SHADOW}" opacity=".14"/><path d="M0 0V-94" stroke="#e9efdc" stroke-opacity=".45" stroke-width="1.2"/></g>`
}

/** A curved stem from (x, y) with leaves on alternate sides. */
function branch(x: number, y: number, lean: number, height: number, leaves: number, size: number): string {
  const foliage = repeat(leaves, (n) => {
    const along = 0.32 + (0.68 * n) / (leaves - 1)
    const heading = (Math.atan2(2 * lean * along, height) * 180) / Math.PI
    const side = n === leaves - 1 ? 0 : n % 2 ? 52 : -52
    return leaf(
      x + lean * along ** 2,
      y - height * along,
      heading + side,
      size * (1.15 - along * 0.3),
      tint(LEAF, (n % 3) * 0.13),
    )
  })
  return `<path d="M${x} ${y}q0 ${-height / 2} ${lean} ${-height}" fill="none" stroke="#6b6242" stroke-width="${size * 5}" stroke-linecap="round"/>${foliage}`
}

export function vase(colour: string): string {
  const outline =
    "M352 420C362 470 358 492 320 530C262 586 246 640 258 706C268 764 296 800 322 812Q400 832 478 812C504 800 532 764 542 706C554 640 538 586 480 530C442 492 438 470 448 420Z"
  const ribs = repeat(15, (n) => {
    const path = `M230 ${520 + n * 19}Q400 ${566 + n * 19} 570 ${520 + n * 19}`
    return `<g fill="none" filter="url(#b1)"><path d="${path}" stroke="${SHADOW}" stroke-opacity=".15" stroke-width="4"/><path d="${path}" transform="translate(0 5)" stroke="#fff" stroke-opacity=".17" stroke-width="4"/></g>`
  })
  return `${standing(400, 810, 88)}${body("vase", outline, colour, ribs + SPECKLES)}${mouth(400, 420, 49, 13, colour, tint(colour, -0.55))}
    ${branch(392, 427, -130, 220, 7, 0.62)}${branch(408, 427, 150, 190, 6, 0.6)}${branch(400, 428, 26, 280, 8, 0.6)}${gleam("M322 580C298 614 290 650 294 692", 16, 0.3)}`
}

export function planter(colour: string): string {
  const outline = "M262 570L284 762C290 800 510 800 516 762L538 570Z"
  const arches = repeat(
    5,
    (n) =>
      `<path d="M${282 + n * 20} 800V${738}a${118 - n * 20} ${108 - n * 20} 0 0 1 ${236 - n * 40} 0V800" fill="none" stroke="${tint(colour, 0.6)}" stroke-width="5"/>`,
  )
  return `${standing(400, 800, 140)}${body("saucer", "M246 768L258 800C290 830 510 830 542 800L554 768Z", tint(colour, -0.06))}${mouth(400, 768, 154, 28, colour)}
    ${body("planter", outline, colour, arches + SPECKLES)}${mouth(400, 570, 138, 30, colour, "#54402f")}
    ${branch(376, 580, -120, 190, 3, 1.25)}${branch(426, 580, 120, 210, 3, 1.25)}${branch(400, 584, 8, 300, 5, 1.35)}`
}

export function lamp(colour: string): string {
  const shade = "M296 220Q400 200 504 220L612 490Q400 548 188 490Z"
  const pleats = repeat(26, (n) => {
    const at = (step: number): number => -Math.cos((step / 26) * Math.PI)
    return `<path d="M${400 + at(n) * 100} 200L${400 + at(n) * 232} 540H${400 + at(n + 0.5) * 232}L${400 + at(n + 0.5) * 100} 200Z" fill="#a8763a" opacity=".17"/>`
  })
  const base =
    "M372 566C300 584 272 640 276 700C280 760 314 798 340 810Q400 824 460 810C486 798 520 760 524 700C528 640 500 584 428 566Z"
  return `<ellipse cx="400" cy="420" rx="400" ry="380" fill="url(#glow)"/>${standing(400, 806, 76)}
    <path d="M470 790C560 800 590 752 660 760S760 790 810 770" fill="none" stroke="#a48f72" stroke-width="5"/>
    ${body("stem", "M386 500H414V572H386Z", "#cfa85c")}${body("base", base, colour, `<ellipse cx="400" cy="580" rx="90" ry="36" fill="#ffe7b4" opacity=".55" filter="url(#b10)"/>${SPECKLES}`)}
    ${body("collar", "M370 556Q400 550 430 556V570Q400 580 370 570Z", "#cfa85c")}${gleam("M332 630C314 654 308 680 310 712", 14, 0.4)}
    ${inside("shade", shade, `<path d="${shade}" fill="#f7ead0"/><ellipse cx="400" cy="420" rx="130" ry="110" fill="#fffbe9" filter="url(#b22)"/>${pleats}<path d="${shade}" fill="url(#weave)" opacity=".6"/>`)}
    <path d="M296 220Q400 200 504 220M612 490Q400 548 188 490" fill="none" stroke="#dcc49a" stroke-width="5" stroke-linecap="round"/>`
}

export function candle(colour: string): string {
  const jar = "M250 480V770C250 824 550 824 550 770V480Z"
  const glow = `<ellipse cx="400" cy="520" rx="130" ry="70" fill="#ffc266" opacity=".7" filter="url(#b22)"/>
    <path d="M250 590Q400 640 550 590V730Q400 780 250 730Z" fill="#faf3e5"/><path d="M250 716Q400 766 550 716V730Q400 780 250 730Z" fill="${colour}"/>
    <circle cx="400" cy="678" r="44" fill="none" stroke="${colour}" stroke-width="2"/>${branch(398, 710, 4, 42, 5, 0.22)}`
  return `${standing(400, 790, 150)}${body("jar", jar, "#a45a22", glow)}${mouth(400, 480, 150, 36, "#b9702f", "#c9843c")}
    <path d="M274 496C320 468 480 468 526 496C470 518 330 518 274 496Z" fill="#ffedc4"/>
    <circle cx="400" cy="430" r="84" fill="#ffe2a1" opacity=".7" filter="url(#b22)"/><path d="M400 496q-2 -14 2 -28" fill="none" stroke="${SHADOW}" stroke-width="4" stroke-linecap="round"/>
    <path d="M401 480C368 466 380 420 404 372C416 416 436 464 401 480Z" fill="#ffb648" filter="url(#b1)"/><path d="M401 474C386 464 392 438 403 410C409 438 416 464 401 474Z" fill="#fffbe8" filter="url(#b1)"/>
    ${gleam("M282 526V584", 10, 0.6)}${standing(610, 872, 104)}${body("cap", "M500 846V868C510 900 710 900 720 868V846Z", PALETTE.oak)}
    <ellipse cx="610" cy="846" rx="110" ry="24" fill="${tint(PALETTE.oak, 0.25)}"/>
    ${repeat(4, (n) => `<ellipse cx="${606 + n}" cy="846" rx="${22 + n * 23}" ry="${4 + n * 5}" fill="none" stroke="${SHADOW}" stroke-opacity=".12"/>`)}`
}
