import { defineWidgetConfig } from "@medusajs/admin-sdk"
import { Container } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { useTranslation } from "react-i18next"
import { LoadFailure } from "../components/common/load-failure"
import { Guide } from "../components/onboarding/guide"
import { Thanks } from "../components/onboarding/thanks"
import { useStatus } from "../hooks/onboarding/queries"

const OVERRIDE = "override_onboarding_finish"

const OnboardingGuideWidget = (): ReactElement | null => {
  const { t } = useTranslation("onboarding")
  const { data, error, refetch } = useStatus()
  const [isOverridden, setOverridden] = useState(() => !!localStorage.getItem(OVERRIDE))
  const [isThanking, setThanking] = useState(false)

  const close = (): void => {
    localStorage.removeItem(OVERRIDE)
    setOverridden(false)
    setThanking(false)
  }

  if (!data && error) {
    return (
      <Container className="p-0">
        <LoadFailure title={t("guide.loadFailed")} error={error} onRetry={() => void refetch()} />
      </Container>
    )
  }
  // No placeholder: most stores are past the guide, and their pages must not jump.
  if (!data) return null
  if (isThanking && data.status.is_complete) return <Thanks onClose={close} />
  if (data.status.is_complete && !isOverridden) return null
  return <Guide status={data.status} onClosed={close} onCompleting={() => setThanking(true)} />
}

export const config = defineWidgetConfig({
  id: "onboarding-guide",
  zone: ["product.list.before", "product.details.before", "order.list.before", "order.details.before"],
})

export default OnboardingGuideWidget
