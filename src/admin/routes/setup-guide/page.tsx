import { defineRouteConfig } from "@medusajs/admin-sdk"
import { RocketLaunch } from "@medusajs/icons"
import { Container, Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Guide } from "../../components/onboarding/guide"
import { Loaded } from "../../components/common/loaded"
import { NextSteps } from "../../components/onboarding/next-steps"
import { ReadinessList } from "../../components/onboarding/readiness-list"
import { SampleDataSection } from "../../components/onboarding/sample-data"
import { useStatus } from "../../hooks/onboarding/queries"

const SetupGuidePage = (): ReactElement => {
  const { t } = useTranslation("onboarding")
  const status = useStatus()
  return (
    <div className="flex flex-col gap-y-3">
      <Container className="px-6 py-4">
        <Heading>{t("page.title")}</Heading>
        <Text size="small" className="text-ui-fg-subtle">
          {t("page.subtitle")}
        </Text>
      </Container>
      <div className="grid grid-cols-1 items-start gap-3 xl:grid-cols-[minmax(0,1fr)_400px]">
        <div className="flex flex-col gap-y-3">
          {status.data ? (
            <Guide status={status.data.status} />
          ) : (
            <Container className="p-0">
              <Loaded query={status} failure={t("guide.loadFailed")} rows={4} />
            </Container>
          )}
          <ReadinessList />
        </div>
        <div className="flex flex-col gap-y-3">
          <NextSteps />
          <SampleDataSection />
        </div>
      </div>
    </div>
  )
}

export const config = defineRouteConfig({
  label: "page.title",
  translationNs: "onboarding",
  icon: RocketLaunch,
  rank: 0,
})

export default SetupGuidePage
