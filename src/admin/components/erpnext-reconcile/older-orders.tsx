import { Button, Input, Label, usePrompt } from "@medusajs/ui"
import { type ReactElement, useId, useState } from "react"
import type { AdminOrderRun } from "../../../erpnext/reconcile/types"
import { type Dates, useLastSending, useSendOlder } from "../../hooks/erpnext-reconcile"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { OrderRunState } from "./order-run-state"
import { SendingResult } from "./sending-result"
import { useReconcileText } from "./use-reconcile-text"

/** As a date field has it. Swedish writes dates that way. */
const dayOf = (time: number): string => new Date(time).toLocaleDateString("sv")

const datesOf = (run?: AdminOrderRun): Dates =>
  run
    ? { from: dayOf(Date.parse(run.placed_from)), to: dayOf(Date.parse(run.placed_before) - 1) }
    : { from: dayOf(Date.now() - 30 * 86_400_000), to: dayOf(Date.now()) }

function PeriodForm({ last }: { last?: AdminOrderRun }): ReactElement {
  const { t } = useReconcileText()
  const [id, prompt, start] = [useId(), usePrompt(), useSendOlder()]
  const [dates, setDates] = useState(() => datesOf(last))
  const isBusy = start.isPending || last?.status === "running"
  const { from, to } = datesOf(last)
  const isRehearsed = last?.kind === "dry_run" && last.status === "succeeded" && from === dates.from && to === dates.to
  const ready = isRehearsed ? (last.report?.counts.sent ?? 0) : 0

  const send = async (): Promise<void> => {
    const question = {
      title: t("older.ask", { count: ready }),
      description: t("older.effect"),
      confirmText: t("older.confirm"),
      cancelText: t("older.cancel"),
    }
    if (await prompt({ ...question, variant: "confirmation" })) start.mutate({ ...dates, dry_run: false })
  }

  return (
    <form
      className="flex flex-wrap items-end gap-3 px-6 py-4"
      onSubmit={(event) => {
        event.preventDefault()
        start.mutate({ ...dates, dry_run: true })
      }}
    >
      {(["from", "to"] as const).map((end) => (
        <div key={end} className="flex flex-col gap-y-1">
          <Label htmlFor={id + end} size="small" weight="plus">
            {t(`older.${end}`)}
          </Label>
          <Input
            {...{ id: id + end, type: "date", size: "small", required: true, disabled: isBusy, value: dates[end] }}
            min={end === "to" ? dates.from : "1970-01-01"}
            max="2999-12-31"
            onChange={({ target }) => setDates({ ...dates, [end]: target.value })}
          />
        </div>
      ))}
      <Button type="submit" size="small" variant="secondary" disabled={isBusy}>
        {t("older.dryRun")}
      </Button>
      {ready > 0 && (
        <Button type="button" size="small" disabled={isBusy} onClick={() => void send()}>
          {t("older.send", { count: ready })}
        </Button>
      )}
      <ActionError error={start.error} className="basis-full" />
    </form>
  )
}

export function OlderOrders(): ReactElement {
  const { t } = useReconcileText()
  const query = useLastSending()
  return (
    <Section title={t("older.title")} subtitle={t("older.subtitle")}>
      <Loaded query={query} failure={t("older.loadFailed")} rows={1}>
        {({ order_runs }) => {
          const last = order_runs.at(0)
          return (
            <>
              <PeriodForm last={last} />
              {last && <OrderRunState run={last} />}
              {last && last.status !== "running" && <SendingResult run={last} />}
            </>
          )
        }}
      </Loaded>
    </Section>
  )
}
