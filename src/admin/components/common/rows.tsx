import { Alert, Copy, Text } from "@medusajs/ui"
import type { ComponentProps, ReactElement, ReactNode } from "react"
import { useTranslation } from "react-i18next"

type RowProps = { label: string; hint?: string; children: ReactNode }

export function Row({ label, hint, children }: RowProps): ReactElement {
  return (
    <div className="grid grid-cols-1 items-center gap-x-4 gap-y-1 px-6 py-4 md:grid-cols-[2fr_3fr]">
      <div>
        <Text size="small" weight="plus" leading="compact">
          {label}
        </Text>
        {hint && (
          <Text size="xsmall" className="text-ui-fg-subtle">
            {hint}
          </Text>
        )}
      </div>
      <Text as="div" size="small" className="text-ui-fg-subtle min-w-0 wrap-anywhere">
        {children}
      </Text>
    </div>
  )
}

export function CopyRow({ value, ...row }: Omit<RowProps, "children"> & { value: string }): ReactElement {
  const { t } = useTranslation("suite")
  return (
    <Row {...row}>
      <div className="flex items-center justify-between gap-x-3">
        <code className="text-ui-fg-base font-mono text-xs">{value}</code>
        <Copy content={value} aria-label={t("copy", { label: row.label })} className="text-ui-fg-subtle shrink-0 p-1" />
      </div>
    </Row>
  )
}

export function AlertRow(props: ComponentProps<typeof Alert>): ReactElement {
  return (
    <div className="px-6 py-4">
      <Alert {...props} />
    </div>
  )
}

export function Steps({ steps }: { steps: string[] }): ReactElement {
  return (
    <ol className="txt-small text-ui-fg-subtle list-decimal space-y-2 py-4 pr-6 pl-10 wrap-anywhere">
      {steps.map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  )
}

export function formatTime(time: string | Date): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })
}
