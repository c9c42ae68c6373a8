import { clx, IconButton, Tooltip } from "@medusajs/ui"
import type { ReactElement } from "react"

type ToolButtonProps = {
  label: string
  icon: ReactElement
  isPressed?: boolean
  /** Without it the button is disabled. */
  onClick?: () => void
}

export function ToolButton({ label, icon, isPressed, onClick }: ToolButtonProps): ReactElement {
  return (
    <Tooltip content={label}>
      <IconButton
        size="small"
        variant="transparent"
        aria-label={label}
        aria-pressed={isPressed}
        disabled={!onClick}
        onClick={onClick}
        className={clx("shrink-0", isPressed && "bg-ui-bg-base shadow-borders-base text-ui-fg-base")}
      >
        {icon}
      </IconButton>
    </Tooltip>
  )
}
