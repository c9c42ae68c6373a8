import { Button, StatusBadge, Text, toast } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { type PaymentSettingsView, SILENT_WEBHOOK, type StripeStatus, WRONG_SECRET } from "../../../payments/admin-api"
import { useAddCards } from "../../hooks/payments"
import { ActionError } from "../common/action-error"
import { AlertRow, CopyRow, formatTime, Row, Steps } from "../common/rows"
import { Section } from "../common/section"

const STEPS = ["account", "webhook", "settings", "regions"]
const COLORS = { untried: "grey", working: "green", silent: "orange", wrong_secret: "red" } as const

function RegionRow({ region }: { region: StripeStatus["regions"][number] }): ReactElement {
  const { t } = useTranslation("payments", { keyPrefix: "stripe" })
  const add = useAddCards()
  const names = { region: region.name }
  return (
    <Row label={region.name} hint={region.currency}>
      <div className="flex flex-col items-start gap-y-2">
        {region.has_cards ? (
          <StatusBadge color="green">{t("cardsOn")}</StatusBadge>
        ) : (
          <Button
            size="small"
            variant="secondary"
            aria-label={t("addCardsTo", names)}
            isLoading={add.isPending}
            onClick={() => add.mutate(region.id, { onSuccess: () => toast.success(t("added", names)) })}
          >
            {t("addCards")}
          </Button>
        )}
        {region.limit}
        <ActionError error={add.error} />
      </div>
    </Row>
  )
}

export function StripeSection({
  settings: { stripe, webhook_url, webhook_events },
}: {
  settings: PaymentSettingsView
}): ReactElement {
  const { t } = useTranslation("payments", { keyPrefix: "stripe" })
  const state = stripe?.webhook.state
  const problems = [stripe?.key_problem, state === "wrong_secret" && WRONG_SECRET, state === "silent" && SILENT_WEBHOOK]
  const mode = stripe && (
    <StatusBadge color={stripe.mode === "live" ? "green" : "orange"}>{t(`modes.${stripe.mode}`)}</StatusBadge>
  )
  return (
    <Section title={t("title")} subtitle={t(stripe ? `about.${stripe.mode}` : "off")} actions={mode}>
      {problems.map(
        (problem) =>
          problem && (
            <AlertRow key={problem} variant="error">
              {problem}
            </AlertRow>
          ),
      )}
      {stripe && stripe.unchecked > 0 && (
        <AlertRow variant="warning">{t("unchecked", { count: stripe.unchecked })}</AlertRow>
      )}
      {!stripe && <Steps steps={STEPS.map((step) => t(`setup.${step}`))} />}
      {stripe?.regions.map((region) => (
        <RegionRow key={region.id} region={region} />
      ))}
      {stripe?.regions.length === 0 && (
        <Text size="small" className="text-ui-fg-subtle px-6 py-4">
          {t("noRegions")}
        </Text>
      )}
      {state && (
        <Row
          label={t("webhook")}
          hint={stripe.webhook.last_at ? t("lastAt", { time: formatTime(stripe.webhook.last_at) }) : undefined}
        >
          <StatusBadge color={COLORS[state]} className="w-fit">
            {t(`states.${state}`)}
          </StatusBadge>
        </Row>
      )}
      <CopyRow label={t("url")} value={webhook_url} />
      <CopyRow label={t("events")} value={webhook_events.join(", ")} />
    </Section>
  )
}
