import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminDesignSummary } from "../../../design/admin-api"
import { useDesignText } from "./use-design-text"

export function DesignBadges({ design }: { design: AdminDesignSummary }): ReactElement {
  const { t, time } = useDesignText()
  return (
    <span className="flex items-center gap-x-2 whitespace-nowrap">
      <StatusBadge color={design.is_live ? "green" : "grey"}>
        {t(design.is_live ? "badge.live" : "badge.draft")}
      </StatusBadge>
      {design.is_live && design.has_unpublished_changes && (
        <StatusBadge color="orange">{t("badge.changed")}</StatusBadge>
      )}
      {design.schedule && (
        <StatusBadge color="blue">{t("badge.scheduled", { time: time(design.schedule.publish_at) })}</StatusBadge>
      )}
    </span>
  )
}
