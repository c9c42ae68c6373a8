import { type ReactElement, useEffect, useRef, useState } from "react"
import { useDesignText } from "../use-design-text"
import { PreviewNotice } from "./preview-notice"
import { usePreviewBridge } from "./use-preview-bridge"

type PreviewFrameProps = { url: string; width: number; isDraft: boolean; onRetry: () => void }

export function PreviewFrame({ url, width, isDraft, onRetry }: PreviewFrameProps): ReactElement {
  const { t } = useDesignText()
  const stage = useRef<HTMLDivElement>(null)
  const frame = useRef<HTMLIFrameElement>(null)
  const [room, setRoom] = useState(width)
  const { state, onLoad } = usePreviewBridge(frame, url, isDraft)

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setRoom(contentRect.width))
    if (stage.current) observer.observe(stage.current)
    return () => observer.disconnect()
  }, [])

  const scale = Math.min(1, room / width) || 1
  return (
    <>
      <div ref={stage} className="absolute inset-x-4 bottom-4 top-1">
        <div
          className="shadow-elevation-card-rest mx-auto h-full overflow-hidden rounded-lg bg-white"
          style={{ width: width * scale }}
        >
          <iframe
            ref={frame}
            src={url}
            title={t("preview.frame")}
            referrerPolicy="no-referrer"
            inert={state !== "connected"}
            className="max-w-none origin-top-left rtl:origin-top-right"
            style={{ width, height: `${100 / scale}%`, transform: `scale(${scale})` }}
            onLoad={onLoad}
          />
        </div>
      </div>
      {state === "loading" && <PreviewNotice title={t("preview.loading")} />}
      {state === "silent" && (
        <PreviewNotice
          title={t("preview.downTitle")}
          text={t("preview.downText", { origin: new URL(url).origin })}
          onRetry={onRetry}
        />
      )}
    </>
  )
}
