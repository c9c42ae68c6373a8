import { Alert } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { SetupReport } from "../../../erpnext/admin-api"
import { useErpnextText } from "./use-erpnext-text"

export function SetupProblems({ setup }: { setup: SetupReport }): ReactElement | null {
  const { t } = useErpnextText()
  const failed = [...setup.custom_fields, ...setup.webhooks].filter(({ status }) => status === "failed")
  const lines = [
    ...[...Map.groupBy(failed, ({ message }) => message)].map(([message, parts]) =>
      t("connection.notInstalled", { count: parts.length, name: parts[0].name, message }),
    ),
    ...setup.missing_permissions.map(({ doctype, needs, purpose, role, optional }) =>
      t(optional ? "connection.lacksOptional" : "connection.lacks", {
        doctype,
        needs: needs.join(", "),
        purpose,
        role,
      }),
    ),
  ]
  if (!lines.length) return null
  return (
    <div className="px-6 py-4">
      <Alert variant={failed.length || setup.missing_permissions.some((one) => !one.optional) ? "warning" : "info"}>
        <p className="font-medium">{t("connection.problems")}</p>
        <ul className="mt-1 list-disc space-y-1 pl-4">
          {lines.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </Alert>
    </div>
  )
}
