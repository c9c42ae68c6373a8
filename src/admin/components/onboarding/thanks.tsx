import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Link } from "react-router-dom"
import { Section } from "../common/section"

export function Thanks({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useTranslation("onboarding")
  const actions = (
    <>
      <Button size="small" variant="secondary" autoFocus onClick={onClose}>
        {t("guide.close")}
      </Button>
      <Button size="small" asChild>
        <Link to="/setup-guide">{t("thanks.nextSteps")}</Link>
      </Button>
    </>
  )
  return <Section title={t("thanks.title")} subtitle={t("thanks.text")} actions={actions} />
}
