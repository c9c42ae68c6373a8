import { ExclamationCircle } from "@medusajs/icons"
import { Button, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { useErrorMessage } from "../../hooks/use-error-message"

type LoadFailureProps = { title: string; error: unknown; onRetry: () => void }

export function LoadFailure({ title, error, onRetry }: LoadFailureProps): ReactElement {
  const { t } = useTranslation("suite")
  const messageOf = useErrorMessage()
  return (
    <div role="alert" className="flex flex-col items-center gap-y-3 px-6 py-12 text-center">
      <ExclamationCircle className="text-ui-fg-error" />
      <div>
        <Text size="small" weight="plus">
          {title}
        </Text>
        <Text size="small" className="text-ui-fg-subtle">
          {messageOf(error)}
        </Text>
      </div>
      <Button size="small" variant="secondary" onClick={onRetry}>
        {t("retry")}
      </Button>
    </div>
  )
}
