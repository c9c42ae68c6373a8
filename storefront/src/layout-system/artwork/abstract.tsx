import type { ReactNode } from "react"
import { tint } from "./palette"

export function Shapes(): ReactNode {
  return (
    <>
      <rect width="1200" height="800" fill={tint("accent", 10)} />
      <circle cx="720" cy="330" r="210" fill={tint("accent", 40)} />
      <rect y="600" width="1200" height="200" fill={tint("accent", 18)} />
      <path d="M330 600V380a130 130 0 0 1 260 0v220z" fill={tint("primary")} />
      <rect x="590" y="470" width="230" height="130" fill={tint("paper")} />
      <circle cx="705" cy="405" r="65" fill={tint("accent")} />
      <path d="M820 600a110 110 0 0 1 110-110v110z" fill={tint("primary", 45)} />
    </>
  )
}

export function Arches(): ReactNode {
  return (
    <>
      <rect width="1200" height="800" fill={tint("accent", 30)} />
      {[-10, 430, 870].map((x) => (
        <g key={x} transform={`translate(${x})`}>
          <path d="M0 660V290a170 170 0 0 1 340 0v370z" fill={tint("accent", 62)} />
          <path d="M44 660V290a170 170 0 0 1 148-168.6A170 170 0 0 1 340 290v370z" fill={tint("accent", 8)} />
        </g>
      ))}
      <circle cx="660" cy="290" r="52" fill={tint("accent", 45)} />
      <rect y="660" width="1200" height="140" fill={tint("accent", 44)} />
      <path
        d="M34 660h296l-120 140H-86zM474 660h296L650 800H354zM914 660h296l-120 140H794z"
        fill={tint("accent", 14)}
      />
      <path
        d="M556 700c-52-60-46-118-6-156 12-12 12-28 4-44h56c-8 16-8 32 4 44 40 38 46 96-6 156z"
        fill={tint("ink")}
      />
      <path
        d="M582 500c-2-60-20-110-56-150M582 500c4-44 18-80 44-106"
        fill="none"
        stroke={tint("ink")}
        strokeWidth="3"
      />
      <path
        d="M526 350c-26-6-40-24-44-50 26 6 42 24 44 50zM560 402c-28 4-48-6-62-28 28-4 48 6 62 28zM552 384c-6-26 0-46 18-62 8 24 2 46-18 62zM626 394c2-24 16-40 38-46 0 24-14 40-38 46z"
        fill={tint("ink")}
      />
    </>
  )
}

const FOLDS = [30, 52, 38, 74, 58, 92, 70, 100, 80, 56, 88, 64, 42, 60, 34]

export function Drape(): ReactNode {
  return (
    <>
      <rect width="1200" height="800" fill={tint("accent", 18)} />
      {FOLDS.map((depth, index) => {
        const [top, waist, hem] = [index * 84 + 60, index * 46 + 520, index * 112 - 160]
        const edge = `M${top} 0C${top + 30} 200 ${waist} 250 ${waist - 70} 440S${hem + 60} 700 ${hem} 800`
        return (
          <g key={index}>
            <path d={`${edge}H1600V0z`} fill={index === 7 ? tint("ink", 70, "accent") : tint("accent", depth)} />
            <path d={edge} fill="none" stroke={tint("paper")} strokeOpacity="0.35" strokeWidth="1.5" />
          </g>
        )
      })}
    </>
  )
}
