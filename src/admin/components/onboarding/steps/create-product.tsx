import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Link } from "react-router-dom"
import { SampleProductButton, StepButtons, type StepProps, StepText } from "./parts"

export function CreateProduct({ guide, action, isCurrent }: StepProps): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "steps.create_product" })
  const product = guide.preview?.product
  if (!isCurrent) {
    return (
      <>
        <StepText>{product ? t("done", { product: product.title }) : t("doneElsewhere")}</StepText>
        <StepButtons>
          <Button size="small" variant="secondary" asChild>
            <Link to={`/products/${product?.id ?? ""}`}>{t(product ? "view" : "viewAll")}</Link>
          </Button>
        </StepButtons>
      </>
    )
  }
  return (
    <>
      <StepText>{t("text")}</StepText>
      <StepButtons>
        <Button size="small" asChild>
          <Link to="/products/create">{t("own")}</Link>
        </Button>
        <SampleProductButton action={action}>{t("sample")}</SampleProductButton>
      </StepButtons>
    </>
  )
}
