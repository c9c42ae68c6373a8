import { Alert, Button, toast } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useSetUp, useStatus, useTestConnection } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { ExternalLink, Fact } from "./parts"
import { SetupProblems } from "./setup-problems"
import { useErpnextText } from "./use-erpnext-text"

export function Connection(): ReactElement {
  const { t, time } = useErpnextText()
  const query = useStatus()
  const test = useTestConnection()
  const setUp = useSetUp()
  const isSetUp = Boolean(query.data?.status.setup)

  const runTest = (): void => {
    setUp.reset()
    test.mutate()
  }
  const runSetUp = (): void => {
    test.reset()
    setUp.mutate(undefined, {
      onSuccess: ({ setup }) => {
        const hasFailed = [...setup.custom_fields, ...setup.webhooks].some(({ status }) => status === "failed")
        if (!hasFailed) toast.success(t("connection.setUpDone"))
      },
    })
  }
  const actions = (
    <>
      <Button size="small" variant="secondary" isLoading={test.isPending} onClick={runTest}>
        {t("connection.test")}
      </Button>
      <Button size="small" variant={isSetUp ? "secondary" : "primary"} isLoading={setUp.isPending} onClick={runSetUp}>
        {t("connection.setUp")}
      </Button>
    </>
  )

  return (
    <Section
      title={t("title")}
      subtitle={t(isSetUp || !query.data ? "connection.subtitle" : "connection.begin")}
      actions={actions}
    >
      <ActionError error={test.error ?? setUp.error} className="px-6 py-4" />
      {test.data && (
        <div role="status" className="px-6 py-4">
          <Alert variant="success">{t("connection.works", test.data.connection)}</Alert>
        </div>
      )}
      <Loaded query={query} failure={t("connection.loadFailed")}>
        {({ status: { url, setup, last_webhook_at } }) => (
          <>
            <Fact label={t("connection.site")}>
              <ExternalLink href={url}>{url}</ExternalLink>
            </Fact>
            <Fact label={t("connection.setUpAt")}>{setup ? time(setup.at) : t("connection.notYet")}</Fact>
            {setup && (
              <Fact label={t("connection.lastWebhook")}>
                {last_webhook_at ? time(last_webhook_at) : t("connection.noWebhook", { url: setup.webhook_url })}
              </Fact>
            )}
            {setup && <SetupProblems setup={setup} />}
          </>
        )}
      </Loaded>
    </Section>
  )
}
