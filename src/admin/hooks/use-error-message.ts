import { FetchError } from "@medusajs/js-sdk"
import { useCallback } from "react"
import { useTranslation } from "react-i18next"

/** Turns a failed request into a sentence that tells the merchant what to do next. */
export function useErrorMessage(): (error: unknown) => string {
  const { t } = useTranslation("suite")
  return useCallback(
    (error) => {
      if (!(error instanceof FetchError) || !error.status) return t("errors.offline")
      if (error.status === 401) return t("errors.signedOut")
      return error.status >= 500 ? t("errors.server") : error.message
    },
    [t],
  )
}
