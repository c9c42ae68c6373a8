import type { ReactNode } from "react"
import { tint } from "./palette"

/** The widths of the boxes on each shelf. */
const SHELVES = [
  [150, 90, 90, 170, 70, 70, 140, 110, 160],
  [90, 170, 130, 70, 70, 190, 90, 150, 90],
  [180, 110, 70, 150, 150, 90, 70, 120, 120],
]
const FILLS = [tint("paper"), tint("primary"), tint("primary", 38), tint("paper"), tint("accent", 85)]

function Box({ x, width, index }: { x: number; width: number; index: number }): ReactNode {
  const height = 96 + ((index * 37) % 76)
  const fill = FILLS[index % FILLS.length]
  const isJar = width <= 70
  return (
    <g transform={`translate(${x} ${-height})`}>
      {isJar && <rect x="14" y="-16" width={width - 28} height="20" rx="3" fill={tint("ink", 80)} />}
      <rect width={width} height={height} rx={isJar ? 14 : 4} fill={fill} />
      {!isJar && <rect x={width / 2 - 9} width="18" height="30" fill={tint("ink")} opacity="0.16" />}
      <rect x="12" y={height - 52} width="46" height="36" rx="2" fill={tint("primary", 9)} />
      <path d={`M19 ${height - 34}h32`} stroke={tint("ink", 85)} strokeWidth="20" strokeDasharray="2 2 4 2 1 3" />
    </g>
  )
}

export function Shelves(): ReactNode {
  return (
    <>
      <rect width="1200" height="800" fill={tint("primary", 15)} />
      {SHELVES.map((widths, shelf) => (
        <g key={shelf} transform={`translate(0 ${270 + shelf * 225})`}>
          {widths.map((width, index) => (
            <Box
              key={index}
              width={width}
              index={index + shelf * 7}
              x={widths.slice(0, index).reduce((x, each) => x + each + 16, 12)}
            />
          ))}
          <rect width="1200" height="14" fill={tint("primary", 60, "ink")} />
          <rect y="14" width="1200" height="12" fill={tint("primary", 24)} />
        </g>
      ))}
    </>
  )
}
