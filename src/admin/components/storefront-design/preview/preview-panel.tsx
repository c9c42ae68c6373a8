import { ArrowPath, ComputerDesktop, Phone, Tablet } from "@medusajs/icons"
import { type ReactElement, useState } from "react"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { useEditor } from "../state/editor-context"
import { ToolButton } from "../tool-button"
import { useDesignText } from "../use-design-text"
import { PreviewFrame } from "./preview-frame"
import { PreviewNotice } from "./preview-notice"
import { SharePreview } from "./share-preview"
import { usePreviewAddress } from "./use-preview-address"

const DEVICES = [
  { name: "phone", width: 375, icon: <Phone /> },
  { name: "tablet", width: 768, icon: <Tablet /> },
  { name: "desktop", width: 1280, icon: <ComputerDesktop /> },
]

/** Shows the draft or, given one, a version from the history. */
export function PreviewPanel({ versionId }: { versionId?: string }): ReactElement {
  const { t } = useDesignText()
  const messageOf = useErrorMessage()
  const { designId, page } = useEditor()
  const [width, setWidth] = useState(1280)
  const [attempt, setAttempt] = useState(0)
  const address = usePreviewAddress(designId, page, versionId)
  const reload = (): void => setAttempt(attempt + 1)

  return (
    <section aria-label={t("preview.label")} className="bg-ui-bg-subtle flex min-w-80 flex-1 flex-col">
      <div className="grid grid-cols-[1fr_auto_1fr] items-center px-4 py-2">
        <ToolButton label={t("preview.reload")} icon={<ArrowPath />} onClick={reload} />
        <div role="group" aria-label={t("preview.width")} className="flex gap-x-1">
          {DEVICES.map((device) => (
            <ToolButton
              key={device.name}
              label={t(`preview.${device.name}`)}
              icon={device.icon}
              isPressed={device.width === width}
              onClick={() => setWidth(device.width)}
            />
          ))}
        </div>
        <div className="justify-self-end">
          {address.state === "ready" && <SharePreview path={address.path} versionId={versionId} />}
        </div>
      </div>
      <div className="relative flex-1">
        {address.state === "loading" && <PreviewNotice title={t("preview.loading")} />}
        {address.state === "failed" && (
          <PreviewNotice title={t("preview.failed")} text={messageOf(address.error)} onRetry={address.retry} />
        )}
        {address.state === "no_example" && (
          <PreviewNotice title={t("preview.noExampleTitle")} text={t(`preview.noExample.${address.kind}`)} />
        )}
        {address.state === "ready" && (
          <PreviewFrame
            key={`${attempt} ${address.url}`}
            url={address.url}
            width={width}
            isDraft={!versionId}
            onRetry={reload}
          />
        )}
      </div>
    </section>
  )
}
