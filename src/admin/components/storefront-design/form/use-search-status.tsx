import { Button } from "@medusajs/ui"
import type { UseQueryResult } from "@tanstack/react-query"
import type { ReactNode } from "react"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { useDesignText } from "../use-design-text"

/** What a picker says under its options, if anything. */
export function useSearchStatus(queries: UseQueryResult[], isEmpty: boolean): ReactNode {
  const { t } = useDesignText()
  const messageOf = useErrorMessage()
  const failed = queries.filter(({ isError }) => isError)
  if (failed.length === 0)
    return queries.some(({ isPending }) => isPending) ? t("suite:loading") : isEmpty && t("form.noMatch")
  return (
    <>
      {messageOf(failed[0].error)}
      <Button
        size="small"
        variant="secondary"
        className="mx-auto mt-2 flex"
        onClick={() => failed.forEach((query) => query.refetch())}
      >
        {t("suite:retry")}
      </Button>
    </>
  )
}
