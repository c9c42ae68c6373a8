import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Link, useNavigate } from "react-router-dom"
import { Obstacles } from "./obstacles"
import { StepButtons, type StepProps, StepText, StorefrontLink } from "./parts"

export function CreateOrder({ status, guide: { preview }, action, isCurrent }: StepProps): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "steps.create_order" })
  const navigate = useNavigate()
  if (!isCurrent || !preview) {
    return (
      <>
        <StepText>{t("done")}</StepText>
        <StepButtons>
          <Button size="small" variant="secondary" asChild>
            <Link to={`/orders/${status.order_id ?? ""}`}>{t(status.order_id ? "view" : "viewAll")}</Link>
          </Button>
        </StepButtons>
      </>
    )
  }
  const create = (): void =>
    action.send<{ order: { id: string } }>("sampleOrder", "/sample-order", {
      onDone: ({ order }) => void navigate(`/orders/${order.id}`),
    })
  return (
    <>
      <StepText>{t("text", { product: preview.product.title })}</StepText>
      <Obstacles preview={preview} action={action} />
      <StepButtons>
        <Button size="small" onClick={create} {...action.button("sampleOrder")}>
          {t("sample")}
        </Button>
        <StorefrontLink href={preview.url}>{t("buy")}</StorefrontLink>
      </StepButtons>
    </>
  )
}
