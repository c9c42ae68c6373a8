import { useTranslation } from "react-i18next"
import { useSalesText } from "../erpnext-sales/use-sales-text"

export function useReconcileText(): ReturnType<typeof useSalesText> {
  return { ...useSalesText(), t: useTranslation("erpnextReconcile").t }
}
