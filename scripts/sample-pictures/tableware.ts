import { body, gleam, PALETTE, repeat, SHADOW, SPECKLES, standing, tint } from "./scene"

const BARE_CLAY = "#dcc3a2"

/** The opening of a vessel, seen a little from above. */
export function mouth(x: number, y: number, rx: number, ry: number, colour: string, inner = colour): string {
  const hole = `cx="${x}" cy="${y + 1}" rx="${rx - 8}" ry="${ry - 5}"`
  return `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${tint(colour, 0.35)}"/>
    <ellipse ${hole} fill="${inner}"/><ellipse ${hole} fill="url(#hollow)"/>`
}

function handle(path: string, colour: string, width: number): string {
  return `<g fill="none" stroke-linecap="round"><path d="${path}" stroke="${tint(colour, -0.26)}" stroke-width="${width}"/>
    <path d="${path}" stroke="${tint(colour, 0.08)}" stroke-width="${width * 0.42}" transform="translate(-1 -5)" filter="url(#b3)"/></g>`
}

export function mug(colour: string): string {
  const outline = "M205 450C203 560 205 660 216 735C224 790 280 812 360 812S496 790 504 735C515 660 517 560 515 450Z"
  const foot = `<path d="M190 712C260 756 330 742 390 752S480 736 530 708V830H190Z" fill="${BARE_CLAY}"/>
    <path d="M190 710C260 754 330 740 390 750S480 734 530 706" fill="none" stroke="${tint(colour, -0.2)}" stroke-width="5" filter="url(#b1)"/>`
  const rings = repeat(
    6,
    (n) =>
      `<path d="M200 ${492 + n * 36}Q360 ${556 + n * 36} 520 ${492 + n * 36}" fill="none" stroke="#fff" stroke-opacity=".1" stroke-width="9" filter="url(#b3)"/>`,
  )
  const steam = ["M330 410C290 350 372 316 334 240", "M392 404C362 350 432 300 396 206"].map(
    (path) =>
      `<path d="${path}" fill="none" stroke="#fff" stroke-opacity=".6" stroke-width="15" stroke-linecap="round" filter="url(#b10)"/>`,
  )
  return `${standing(360, 792, 134)}${handle("M505 520C640 478 668 676 498 698", colour, 36)}
    ${body("mug", outline, colour, rings + foot + SPECKLES)}${mouth(360, 450, 155, 38, colour, PALETTE.cream)}
    <path d="M236 468C280 440 440 440 484 468C430 490 290 490 236 468Z" fill="#5b3720"/>${gleam("M330 462q50 -6 96 3", 4, 0.4)}
    ${gleam("M250 516C248 580 250 640 256 690")}${steam.join("")}`
}

export function teapot(colour: string): string {
  const outline = "M306 478C226 510 196 590 200 660C204 750 270 812 410 812S616 750 620 660C624 590 594 510 514 478Z"
  const spout =
    "M232 730C150 706 146 620 128 570C120 548 108 534 92 524C112 506 146 512 164 540C184 574 190 598 232 596Z"
  const arch = "M282 500C236 200 584 200 538 500"
  const binding = `<path d="${arch}" fill="none" stroke="${SHADOW}" stroke-opacity=".22" stroke-width="24" stroke-dasharray="1.5 7"/>`
  const lugs = [282, 538].map(
    (x) =>
      `<circle cx="${x}" cy="500" r="17" fill="${tint(colour, -0.14)}"/><circle cx="${x}" cy="499" r="6" fill="#e2c37f"/>`,
  )
  return `${standing(410, 794, 150)}${body("spout", spout, colour, SPECKLES)}
    ${body("pot", outline, colour, `<path d="M190 736Q410 816 630 736V830H190Z" fill="${BARE_CLAY}"/>${SPECKLES}`)}
    <ellipse cx="410" cy="482" rx="108" ry="24" fill="${tint(colour, -0.45)}"/>
    ${body("lid", "M306 478C330 432 490 432 514 478C490 508 330 508 306 478Z", tint(colour, 0.1))}
    ${body("knob", "M396 452C376 430 384 404 410 404S444 430 424 452Q410 458 396 452Z", PALETTE.oak)}
    ${handle(arch, PALETTE.oak, 24)}${binding}${lugs.join("")}${gleam("M292 548C258 580 246 620 248 664", 18, 0.42)}`
}

function lemon(id: string, x: number, y: number, turn: number): string {
  const outline =
    "M-92 0C-80 -14 -66 -60 0 -60S78 -16 92 -4C94 4 86 10 80 16C64 48 36 60 0 60S-66 44 -80 16C-88 12 -94 6 -92 0Z"
  return `<g transform="translate(${x} ${y}) rotate(${turn})">${body(id, outline, "#ecc548", gleam("M-44 -26Q-20 -42 10 -40", 14, 0.6))}</g>`
}

export function bowl(colour: string): string {
  const front =
    "M130 560C150 640 650 640 670 560C664 680 580 760 500 782V796C470 816 330 816 300 796V782C220 760 136 680 130 560Z"
  const flutes = repeat(19, (n) => {
    const across = -Math.cos(((n + 1) / 20) * Math.PI)
    const path = `M${400 + across * 270} 560Q${400 + across * 262} 720 ${400 + across * 100} 792`
    return `<path d="${path}" fill="none" stroke="${SHADOW}" stroke-opacity=".13" stroke-width="5" filter="url(#b1)"/>`
  })
  const leaf = `<path d="M420 470C430 410 490 384 548 392C532 446 482 480 420 470Z" fill="#66805e"/><path d="M420 470Q480 432 540 397" fill="none" stroke="#a9bb9b" stroke-width="2"/>`
  return `${standing(400, 796, 108)}<ellipse cx="500" cy="790" rx="260" ry="34" fill="${SHADOW}" opacity=".16" filter="url(#b22)"/>
    ${mouth(400, 560, 270, 62, colour, PALETTE.cream)}${leaf}${lemon("back", 396, 512, -24)}${lemon("left", 290, 574, 14)}${lemon("right", 488, 574, -12)}
    ${body("bowl", front, colour, `${flutes}<path d="M290 778Q400 812 510 778V830H290Z" fill="${BARE_CLAY}"/>${SPECKLES}`)}
    <path d="M133 561C152 640 648 640 667 561" fill="none" stroke="${tint(colour, 0.4)}" stroke-width="7" stroke-linecap="round"/>
    ${gleam("M190 640Q214 700 266 734", 14, 0.35)}`
}
