import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { Status } from "../../../../onboarding/api-types"
import type { GuideStep } from "../../../../modules/onboarding/types"
import { useGuide } from "../../../hooks/onboarding/queries"
import type { Action } from "../../../hooks/onboarding/use-action"
import { Loaded } from "../../common/loaded"
import { RegionForm } from "../region-form"
import { CreateOrder } from "./create-order"
import { CreateProduct } from "./create-product"
import type { StepProps } from "./parts"
import { PreviewProduct } from "./preview-product"
import { SetupFinished } from "./setup-finished"

const CONTENT: Record<GuideStep, (props: StepProps) => ReactElement> = {
  create_product: CreateProduct,
  preview_product: PreviewProduct,
  create_order: CreateOrder,
  setup_finished: SetupFinished,
}

export function StepContent({
  step,
  status,
  action,
}: {
  step: GuideStep
  status: Status
  action: Action
}): ReactElement {
  const { t } = useTranslation("onboarding")
  const query = useGuide(status.product_id)
  const isCurrent = step === status.current_step
  return (
    <Loaded query={query} failure={t("guide.stepFailed")} rows={2}>
      {({ guide }) => {
        const isUnderWay = isCurrent && step !== "setup_finished"
        if (isUnderWay && guide.needs_region) return <RegionForm action={action} />
        const Content = isUnderWay && !guide.preview ? CreateProduct : CONTENT[step]
        return <Content status={status} guide={guide} action={action} isCurrent={isCurrent} />
      }}
    </Loaded>
  )
}
