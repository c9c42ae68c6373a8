import { Button, FocusModal } from "@medusajs/ui"
import { useQuery } from "@tanstack/react-query"
import type { ReactElement } from "react"
import { Link } from "react-router-dom"
import { useDesign } from "../../../hooks/storefront-designs"
import { LoadFailure } from "../../common/load-failure"
import { LoadingRows } from "../../common/loading-rows"
import { useDesignText } from "../use-design-text"

/** Fetches the design and the editor's code side by side; the rest of the dashboard never loads that code. */
export function EditorLoader({ id }: { id: string }): ReactElement {
  const { t } = useDesignText()
  const design = useDesign(id)
  const code = useQuery({
    queryKey: ["storefront-design-editor"],
    queryFn: () => import("./editor"),
    staleTime: Infinity,
    structuralSharing: false,
  })
  const failed = [design, code].find(({ isLoadingError }) => isLoadingError)
  // A browser remembers a failed import until the page is loaded again.
  const retry = code.isError ? () => window.location.reload() : design.refetch

  // Without onOpenChange, Escape cannot close the editor while it is cancelling a drag or a completion.
  return (
    <FocusModal open>
      <FocusModal.Content aria-describedby={undefined}>
        <div className="sr-only">
          <FocusModal.Title>{t("title")}</FocusModal.Title>
        </div>
        {design.data && code.data ? (
          <code.data.Editor stored={design.data.storefront_design} />
        ) : (
          <div className="m-auto flex w-full max-w-lg flex-col">
            {failed ? (
              <LoadFailure title={t("editor.failed")} error={failed.error} onRetry={retry} />
            ) : (
              <LoadingRows rows={5} />
            )}
            <Button size="small" variant="transparent" className="self-center" asChild>
              <Link to="/storefront-design">{t("editor.back")}</Link>
            </Button>
          </div>
        )}
      </FocusModal.Content>
    </FocusModal>
  )
}
