import { Button, Switch } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { Template } from "../../../mail/templates"
import { useSaveOrderMail } from "../../hooks/mail"
import { ActionError } from "../common/action-error"
import { Row } from "../common/rows"

type TemplateRowProps = { template: Template; isOn: boolean; onPreview: () => void }

export function TemplateRow({ template, isOn, onPreview }: TemplateRowProps): ReactElement {
  const { t } = useTranslation("mail")
  const save = useSaveOrderMail()
  const name = t(`templates.${template}`)
  return (
    <Row label={name}>
      <div className="flex items-center gap-x-3">
        <span className="flex-1">{t(`occasions.${template}`)}</span>
        <Button
          size="small"
          variant="transparent"
          className="shrink-0"
          aria-label={t("preview.of", { name })}
          onClick={onPreview}
        >
          {t("preview.open")}
        </Button>
        <Switch
          className="shrink-0"
          aria-label={t("switch", { name })}
          checked={save.isPending ? save.variables.templates?.[template] : isOn}
          onCheckedChange={(checked) => save.mutate({ templates: { [template]: checked } })}
        />
      </div>
      <ActionError error={save.error} className="pt-2" />
    </Row>
  )
}
