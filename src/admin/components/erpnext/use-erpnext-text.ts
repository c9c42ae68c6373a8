import type { TFunction } from "i18next"
import { useTranslation } from "react-i18next"

export function useErpnextText(): { t: TFunction; time: (iso: string) => string } {
  const { t } = useTranslation("erpnext")
  return { t, time: (iso) => new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }) }
}
