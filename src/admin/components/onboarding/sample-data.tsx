import { Button, Text, toast, usePrompt } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Link } from "react-router-dom"
import { SAMPLE_KINDS, type SampleKind } from "../../../modules/onboarding/types"
import type { Sample, SampleData } from "../../../onboarding/api-types"
import { useSampleData } from "../../hooks/onboarding/queries"
import { useAction } from "../../hooks/onboarding/use-action"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"

const PAGES: Record<SampleKind, string> = {
  order: "/orders",
  customer: "/customers",
  product: "/products",
  collection: "/collections",
  category: "/categories",
}

function Samples({ removable, kept }: SampleData): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "samples" })
  const action = useAction()
  const prompt = usePrompt()
  const countsOf = (samples: Sample[]): string[] =>
    SAMPLE_KINDS.flatMap((kind) => {
      const count = samples.filter((sample) => sample.kind === kind).length
      return count ? [t(`kinds.${kind}`, { count })] : []
    })

  const remove = async (): Promise<void> => {
    const description = t("confirmText", { samples: countsOf(removable) })
    if (!(await prompt({ title: t("confirmTitle"), description, confirmText: t("confirm"), cancelText: t("cancel") })))
      return
    action.send("remove", "/sample-data", { method: "DELETE", onDone: () => toast.success(t("removed")) })
  }
  return (
    <div className="flex flex-col items-start gap-y-3 px-6 py-4">
      <Text size="small">
        {removable.length
          ? t("untouched", { samples: countsOf(removable) })
          : t(kept.length ? "noneUntouched" : "none")}
      </Text>
      {kept.length > 0 && (
        <ul className="txt-small text-ui-fg-subtle flex flex-col gap-y-1">
          {kept.map(({ id, kind, title, reason }) => (
            <li key={id}>
              <Link to={`${PAGES[kind]}/${id}`} className="text-ui-fg-base break-words underline">
                {title}
              </Link>{" "}
              {t(`kept.${reason}`)}
            </li>
          ))}
        </ul>
      )}
      <ActionError error={action.error} />
      {removable.length > 0 && (
        <Button size="small" variant="secondary" onClick={() => void remove()} {...action.button("remove")}>
          {t("remove")}
        </Button>
      )}
    </div>
  )
}

export function SampleDataSection(): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "samples" })
  const query = useSampleData()
  return (
    <Section title={t("title")} subtitle={t("subtitle")}>
      <Loaded query={query} failure={t("loadFailed")} rows={2}>
        {(data) => <Samples {...data} />}
      </Loaded>
    </Section>
  )
}
