import { Link } from "@medusajs/icons"
import { Button, Copy, Hint, Input, Popover } from "@medusajs/ui"
import { useMutation } from "@tanstack/react-query"
import type { ReactElement } from "react"
import { designApi } from "../../../hooks/storefront-designs"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { atPath } from "./use-preview-address"

export function SharePreview({ path, versionId }: { path: string; versionId?: string }): ReactElement {
  const { t, time } = useDesignText()
  const messageOf = useErrorMessage()
  const { designId } = useEditor()
  const share = useMutation({ mutationFn: () => designApi.preview(designId, { version_id: versionId }) })
  const url = share.data && atPath(share.data.preview.url, path)

  return (
    <Popover onOpenChange={(isOpen) => isOpen && share.mutate()}>
      <Popover.Trigger asChild>
        <Button size="small" variant="transparent">
          <Link /> {t("preview.share")}
        </Button>
      </Popover.Trigger>
      <Popover.Content align="end" aria-label={t("preview.share")} className="flex w-80 flex-col gap-y-2 p-3">
        {share.isPending && <Hint>{t("suite:loading")}</Hint>}
        {share.isError && <Hint variant="error">{messageOf(share.error)}</Hint>}
        {url && (
          <>
            <div className="grid grid-cols-[1fr_auto] gap-x-2">
              <Input
                readOnly
                size="small"
                aria-label={t("preview.link")}
                value={url}
                onFocus={({ target }) => target.select()}
              />
              <Copy asChild content={url}>
                <Button size="small" variant="secondary">
                  {t("tree.copy")}
                </Button>
              </Copy>
            </div>
            <Hint>{t("preview.shareText", { time: time(share.data.preview.expires_at) })}</Hint>
          </>
        )}
      </Popover.Content>
    </Popover>
  )
}
