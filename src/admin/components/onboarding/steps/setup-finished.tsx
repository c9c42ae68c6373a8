import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { StepButtons, type StepProps, StepText, StorefrontLink } from "./parts"

export function SetupFinished({ guide }: StepProps): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "steps.setup_finished" })
  return (
    <>
      <StepText>{t("text")}</StepText>
      <StepButtons>
        <StorefrontLink href={guide.storefront_url}>{t("open")}</StorefrontLink>
      </StepButtons>
    </>
  )
}
