import { Alert } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useStorefront } from "../../hooks/storefront-designs"
import { useDesignText } from "./use-design-text"

export function DesignFileNotice(): ReactElement | null {
  const { t } = useDesignText()
  return useStorefront().data?.storefront.uses_design_file ? <Alert variant="warning">{t("designFile")}</Alert> : null
}
