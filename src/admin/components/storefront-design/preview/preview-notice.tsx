import { Button, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useDesignText } from "../use-design-text"

type PreviewNoticeProps = { title: string; text?: string; onRetry?: () => void }

export function PreviewNotice({ title, text, onRetry }: PreviewNoticeProps): ReactElement {
  const { t } = useDesignText()
  return (
    <div
      role="status"
      className="bg-ui-bg-subtle absolute inset-0 flex flex-col items-center justify-center gap-y-1 p-6 text-center"
    >
      <Text size="small" weight="plus">
        {title}
      </Text>
      <Text size="small" className="text-ui-fg-subtle max-w-sm">
        {text}
      </Text>
      {onRetry && (
        <Button size="small" variant="secondary" className="mt-2" onClick={onRetry}>
          {t("suite:retry")}
        </Button>
      )}
    </div>
  )
}
