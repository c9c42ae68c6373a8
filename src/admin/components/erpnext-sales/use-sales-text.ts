import type { TFunction } from "i18next"
import { useTranslation } from "react-i18next"

type SalesText = {
  t: TFunction
  money: (amount: number, currency: string) => string
  date: (time: string, options?: Intl.DateTimeFormatOptions) => string
}

export function useSalesText(): SalesText {
  const { t } = useTranslation("erpnextSales")
  return {
    t,
    money: (amount, currency) => new Intl.NumberFormat(undefined, { style: "currency", currency }).format(amount),
    date: (time, options) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", ...options }),
  }
}
