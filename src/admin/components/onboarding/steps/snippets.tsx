import { SquareTwoStack } from "@medusajs/icons"
import { Button, Tabs, toast } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { useTranslation } from "react-i18next"
import { StepText } from "./parts"

const KINDS = ["curl", "js"] as const

type Kind = (typeof KINDS)[number]

// Medusa UI's CodeBlock has tabs that a keyboard cannot reach.
export function Snippets({ snippets }: { snippets: Record<Kind, string> }): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "snippets" })
  const [kind, setKind] = useState<Kind>("curl")
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(snippets[kind])
      toast.success(t("copied"))
    } catch {
      toast.error(t("copyFailed"))
    }
  }
  return (
    <Tabs value={kind} onValueChange={(value) => setKind(value as Kind)} className="mt-2 flex flex-col gap-y-2">
      <StepText>{t("text")}</StepText>
      <div className="flex items-center justify-between">
        <Tabs.List aria-label={t("label")}>
          {KINDS.map((it) => (
            <Tabs.Trigger key={it} value={it}>
              {t(it)}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <Button size="small" variant="transparent" onClick={() => void copy()}>
          <SquareTwoStack aria-hidden className="text-ui-fg-muted" />
          {t("copy")}
        </Button>
      </div>
      {KINDS.map((it) => (
        <Tabs.Content key={it} value={it} className="focus-visible:shadow-borders-focus rounded-lg">
          <pre
            dir="ltr"
            className="font-mono text-xs leading-5 bg-ui-contrast-bg-base text-ui-contrast-fg-primary whitespace-pre-wrap break-all rounded-lg border p-4"
          >
            {snippets[it]}
          </pre>
        </Tabs.Content>
      ))}
    </Tabs>
  )
}
