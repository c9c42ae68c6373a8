import type { ReactElement } from "react"
import { FONT_STACKS, resolveTheme } from "../../../../design/theme"

export function PresetSwatch({ theme }: { theme: unknown }): ReactElement {
  const { colors, fonts, radius } = resolveTheme(theme)
  return (
    <div
      aria-hidden
      className="shadow-borders-base flex w-24 flex-col items-center justify-center gap-y-1.5 rounded-lg"
      style={{ background: colors.background, color: colors.text, fontFamily: FONT_STACKS[fonts.heading] }}
    >
      <span className="text-xl leading-none">Aa</span>
      <span className="flex gap-x-1">
        <span className="h-3 w-8" style={{ background: colors.primary, borderRadius: radius / 2 }} />
        <span className="size-3" style={{ background: colors.accent, borderRadius: radius / 2 }} />
      </span>
    </div>
  )
}
