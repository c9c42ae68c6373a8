import type { ReactNode } from "react"
import { tint } from "./palette"

const LEAF = "M0 0C30-44 100-48 150 0 100 48 30 44 0 0z"

/** Each is x, y and a turn in degrees. */
const LEAVES = [
  [120, 110, 70],
  [210, 150, -40],
  [300, 170, 100],
  [400, 195, -55],
  [520, 215, 35],
  [600, 215, -70],
  [700, 205, 115],
  [790, 185, -35],
  [900, 150, 60],
  [1000, 110, -60],
  [1080, 70, 80],
  [140, 690, -110],
  [260, 640, 50],
  [370, 615, -60],
  [500, 615, 75],
  [620, 640, -50],
  [740, 690, 20],
  [1010, 640, -150],
  [1080, 540, 170],
  [1040, 600, 10],
]
/** Each is x, y and a radius. */
const FRUITS = [
  [190, 330, 78],
  [440, 350, 96],
  [800, 370, 112],
  [1040, 290, 70],
  [360, 740, 72],
  [930, 730, 84],
]

export function Orchard(): ReactNode {
  return (
    <>
      <rect width="1200" height="800" fill={tint("primary", 16)} />
      <circle cx="620" cy="420" r="330" fill={tint("primary", 8)} />
      <g fill="none" stroke={tint("accent", 55, "ink")} strokeWidth="7" strokeLinecap="round">
        <path d="M-20 40C300 250 800 300 1220 0M40 780C260 560 560 560 860 780M1220 400C1080 500 1000 640 980 820" />
        <path d="M200 145l-10 120M430 205l10 60M780 190l20 80M1030 105l10 130M350 620l10 60" strokeWidth="5" />
      </g>
      {LEAVES.map(([x, y, turn], index) => (
        <g key={index} transform={`translate(${x} ${y}) rotate(${turn})`}>
          <path d={LEAF} fill={tint("accent", [100, 72, 86][index % 3])} />
          <path d="M8 0h110" stroke={tint("paper")} strokeOpacity="0.45" strokeWidth="2.5" strokeLinecap="round" />
        </g>
      ))}
      {FRUITS.map(([x, y, radius], index) => (
        <g key={index} transform={`translate(${x} ${y}) scale(${radius / 100})`}>
          <circle r="100" fill={tint("primary", index % 2 ? 100 : 76)} />
          <path
            d="M-68-24A72 72 0 0 1-26-67"
            fill="none"
            stroke={tint("paper")}
            strokeOpacity="0.5"
            strokeWidth="9"
            strokeLinecap="round"
          />
          <path
            d="M40 50h.1M58 26h.1M62 52h.1M34 72h.1"
            stroke={tint("paper")}
            strokeOpacity="0.5"
            strokeWidth="6"
            strokeLinecap="round"
          />
        </g>
      ))}
    </>
  )
}

export function Hills(): ReactNode {
  return (
    <>
      <rect width="1200" height="800" fill={tint("primary", 14)} />
      <circle cx="720" cy="310" r="190" fill={tint("primary", 24)} />
      <circle cx="720" cy="310" r="120" fill={tint("primary", 78)} />
      <path d="M0 400C200 290 380 320 600 400s400 20 600-60V800H0z" fill={tint("accent", 36)} />
      <path d="M0 540C260 540 480 470 720 450s340 10 480 50V800H0z" fill={tint("accent", 64)} />
      <path d="M436 516v-56l46-40 46 40v56z" fill={tint("paper")} />
      <path d="M426 464l56-50 56 50" fill="none" stroke={tint("primary")} strokeWidth="12" strokeLinejoin="round" />
      <path d="M472 516v-32h20v32z" fill={tint("ink", 80)} />
      {[570, 606, 880].map((x, index) => (
        <ellipse key={x} cx={x} cy={452 - index * 12} rx="15" ry={50 - index * 6} fill={tint("accent", 70, "ink")} />
      ))}
      <path d="M0 480C240 470 480 500 720 590s340 90 480 60V800H0z" fill={tint("accent")} />
      {[0, 1, 2, 3, 4].map((row) => (
        <path
          key={row}
          d={`M0 ${530 + row * 52}C240 ${520 + row * 52} 480 ${560 + row * 56} ${900 - row * 70} ${720 + row * 44}`}
          fill="none"
          stroke={tint("accent", 60)}
          strokeWidth="9"
          strokeLinecap="round"
          strokeDasharray="1 26"
        />
      ))}
    </>
  )
}
