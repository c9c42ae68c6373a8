import { Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { Preview } from "../../../../onboarding/api-types"
import type { Action } from "../../../hooks/onboarding/use-action"
import { ProblemList } from "../problem-list"
import { SampleProductButton } from "./parts"

/** What keeps customers from buying the guide's product, with a way round it. */
export function Obstacles({ preview, action }: { preview: Preview; action: Action }): ReactElement | null {
  const { t } = useTranslation("onboarding")
  if (!preview.problems.length) return null
  return (
    <div className="bg-ui-bg-subtle flex flex-col items-start gap-y-3 rounded-lg border p-4">
      <Text size="small" weight="plus">
        {t("guide.obstacles")}
      </Text>
      <ProblemList problems={preview.problems} productId={preview.product.id} />
      {!preview.product.is_sample && <SampleProductButton action={action}>{t("guide.useSample")}</SampleProductButton>}
    </div>
  )
}
