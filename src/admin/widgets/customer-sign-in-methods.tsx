import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminCustomer, DetailWidgetProps } from "@medusajs/framework/types"
import { Envelope, Facebook } from "@medusajs/icons"
import { Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import type { SignInMethod } from "../../helpers/sign-in-method"
import { Loaded } from "../components/common/loaded"
import { Section } from "../components/common/section"
import { useSignInMethods } from "../hooks/facebook/queries"

function Method({ method }: { method: SignInMethod }): ReactElement {
  const { t } = useTranslation("facebook")
  // The Facebook icon's own gradient has an id that other icons on the page use too.
  const icon = method.provider === "facebook" ? <Facebook className="*:fill-current" /> : <Envelope />
  return (
    <div className="flex items-center gap-x-3 px-6 py-4">
      <span aria-hidden className="text-ui-fg-subtle shrink-0">
        {icon}
      </span>
      <div className="min-w-0">
        <Text size="small" weight="plus" leading="compact">
          {t(`methods.providers.${method.provider}`, { defaultValue: method.provider })}
        </Text>
        <Text size="small" className="text-ui-fg-subtle wrap-anywhere">
          {method.is_revoked ? t("methods.revoked") : method.label}
        </Text>
      </div>
    </div>
  )
}

const SignInMethodsWidget = ({ data: customer }: DetailWidgetProps<AdminCustomer>): ReactElement => {
  const { t } = useTranslation("facebook")
  const query = useSignInMethods(customer.id)
  const none = customer.has_account ? "methods.none" : "methods.guest"
  return (
    <Section title={t("methods.title")} subtitle={t(query.data?.length === 0 ? none : "methods.subtitle")}>
      <Loaded query={query} failure={t("methods.loadFailed")} rows={1}>
        {(methods) => methods.map((method) => <Method key={method.provider} method={method} />)}
      </Loaded>
    </Section>
  )
}

export const config = defineWidgetConfig({ id: "customer-sign-in-methods", zone: "customer.details.side" })

export default SignInMethodsWidget
