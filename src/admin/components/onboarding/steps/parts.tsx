import { ArrowUpRightOnBox } from "@medusajs/icons"
import { Button, Text } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import { useTranslation } from "react-i18next"
import { useNavigate } from "react-router-dom"
import type { Guide, Status } from "../../../../onboarding/api-types"
import type { Action } from "../../../hooks/onboarding/use-action"

export type StepProps = { status: Status; guide: Guide; action: Action; isCurrent: boolean }

export function StepText({ children }: { children: ReactNode }): ReactElement {
  return (
    <Text size="small" className="text-ui-fg-subtle break-words">
      {children}
    </Text>
  )
}

export function StepButtons({ children }: { children: ReactNode }): ReactElement {
  return <div className="flex flex-wrap items-center gap-2">{children}</div>
}

export function StorefrontLink({ href, children }: { href: string; children: ReactNode }): ReactElement {
  const { t } = useTranslation("onboarding")
  return (
    <Button size="small" variant="secondary" asChild>
      <a href={href} target="_blank" rel="noreferrer">
        {children}
        <span className="sr-only">{t("guide.newTab")}</span>
        <ArrowUpRightOnBox aria-hidden className="text-ui-fg-muted" />
      </a>
    </Button>
  )
}

export function SampleProductButton({ action, children }: { action: Action; children: ReactNode }): ReactElement {
  const navigate = useNavigate()
  const create = (): void =>
    action.send<{ product: { id: string } }>("sampleProduct", "/sample-product", {
      onDone: ({ product }) => void navigate(`/products/${product.id}`),
    })
  return (
    <Button size="small" variant="secondary" onClick={create} {...action.button("sampleProduct")}>
      {children}
    </Button>
  )
}
