import type { AdminFinding } from "../../admin-api"

export type Kind = Pick<AdminFinding, "severity" | "title" | "meaning"> &
  Partial<Pick<AdminFinding, "admin_path" | "repair">>

export const kind = (severity: Kind["severity"], title: string, meaning: string, more: Partial<Kind> = {}): Kind => ({
  ...{ severity, title, meaning },
  ...more,
})
