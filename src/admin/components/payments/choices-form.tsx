import { Button, Hint, Input, Label, RadioGroup, Text, Textarea, toast } from "@medusajs/ui"
import { type ReactElement, useId, useState } from "react"
import { useTranslation } from "react-i18next"
import { CAPTURE_TIMES, type CaptureTime } from "../../../modules/payments/types"
import type { PaymentChoices, PaymentSettingsView } from "../../../payments/admin-api"
import { useSaveChoices } from "../../hooks/payments"
import { ActionError } from "../common/action-error"
import { Section } from "../common/section"

const FIELD = "flex flex-col gap-y-2 px-6 py-4"

export function ChoicesForm({ settings }: { settings: PaymentSettingsView }): ReactElement {
  const { t } = useTranslation("payments", { keyPrefix: "choices" })
  const id = useId()
  const save = useSaveChoices()
  const [edits, setEdits] = useState<Partial<PaymentChoices>>({})
  const values = { ...settings, ...edits }
  const isUnchanged = (Object.keys(edits) as (keyof PaymentChoices)[]).every((name) => edits[name] === settings[name])
  const onSuccess = (): void => {
    setEdits({})
    toast.success(t("saved"))
  }

  return (
    <Section title={t("title")} subtitle={t("subtitle")}>
      <form
        className="divide-y"
        onSubmit={(event) => {
          event.preventDefault()
          save.mutate(edits, { onSuccess })
        }}
      >
        {settings.stripe && (
          <div className={FIELD}>
            <Text id={`${id}-capture`} size="small" weight="plus">
              {t("capture")}
            </Text>
            <RadioGroup
              aria-labelledby={`${id}-capture`}
              className="grid gap-3 md:grid-cols-2"
              value={values.capture}
              onValueChange={(capture) => setEdits({ ...edits, capture: capture as CaptureTime })}
            >
              {CAPTURE_TIMES.map((time) => (
                <RadioGroup.ChoiceBox key={time} value={time} label={t(time)} description={t(`${time}Hint`)} />
              ))}
            </RadioGroup>
          </div>
        )}
        <div className={FIELD}>
          <Label htmlFor={`${id}-name`} size="small" weight="plus">
            {t("name")}
          </Label>
          <Input
            id={`${id}-name`}
            aria-describedby={`${id}-name-hint`}
            maxLength={60}
            placeholder={t("namePlaceholder")}
            value={values.manual_name}
            onChange={({ target }) => setEdits({ ...edits, manual_name: target.value })}
          />
          <Hint id={`${id}-name-hint`}>{t("nameHint")}</Hint>
        </div>
        <div className={FIELD}>
          <Label htmlFor={`${id}-text`} size="small" weight="plus">
            {t("instructions")}
          </Label>
          <Textarea
            id={`${id}-text`}
            aria-describedby={`${id}-text-hint`}
            rows={5}
            maxLength={2000}
            value={values.manual_instructions}
            onChange={({ target }) => setEdits({ ...edits, manual_instructions: target.value })}
          />
          <Hint id={`${id}-text-hint`}>{t("instructionsHint")}</Hint>
        </div>
        <ActionError error={save.error} className="px-6 py-4" />
        <div className="flex justify-end gap-x-2 px-6 py-4">
          <Button type="button" size="small" variant="secondary" disabled={isUnchanged} onClick={() => setEdits({})}>
            {t("discard")}
          </Button>
          <Button type="submit" size="small" disabled={isUnchanged} isLoading={save.isPending}>
            {t("save")}
          </Button>
        </div>
      </form>
    </Section>
  )
}
