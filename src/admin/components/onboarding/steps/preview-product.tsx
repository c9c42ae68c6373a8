import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { useNavigate } from "react-router-dom"
import { Obstacles } from "./obstacles"
import { StepButtons, type StepProps, StepText, StorefrontLink } from "./parts"
import { Snippets } from "./snippets"

export function PreviewProduct({ guide, action, isCurrent }: StepProps): ReactElement {
  const { t } = useTranslation("onboarding", { keyPrefix: "steps.preview_product" })
  const navigate = useNavigate()
  const { preview } = guide
  const next = (): void =>
    action.send("next", "", {
      body: { from_step: "preview_product", current_step: "create_order" },
      onDone: () => void navigate("/orders"),
    })
  return (
    <>
      <StepText>{preview ? t("text", { product: preview.product.title }) : t("withoutProduct")}</StepText>
      {preview && <Obstacles preview={preview} action={action} />}
      <StepButtons>
        <StorefrontLink href={preview?.url ?? guide.storefront_url}>{t("open")}</StorefrontLink>
        {isCurrent && (
          <Button size="small" onClick={next} {...action.button("next")}>
            {t("next")}
          </Button>
        )}
      </StepButtons>
      {preview?.snippets && <Snippets snippets={preview.snippets} />}
    </>
  )
}
