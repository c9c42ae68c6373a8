import { CHECK_TEXT, PROBLEM_TEXT, REPAIR_TEXT } from "../../onboarding/readiness/text"
import common from "./en/common.json"
import design from "./en/design.json"
import erpnext from "./en/erpnext.json"
import reconcile from "./en/erpnext-reconcile.json"
import bookSettings from "./en/erpnext-settings/books.json"
import catalogueSettings from "./en/erpnext-settings/catalogue.json"
import settingsForm from "./en/erpnext-settings/form.json"
import priceSettings from "./en/erpnext-settings/prices.json"
import salesSettings from "./en/erpnext-settings/sales.json"
import facebook from "./en/facebook.json"
import mail from "./en/mail.json"
import onboarding from "./en/onboarding.json"
import payments from "./en/payments.json"
import sales from "./en/sales.json"

// One namespace a feature. Languages without their own text fall back to English.
export default {
  en: {
    suite: common,
    erpnextSales: sales,
    erpnextReconcile: reconcile,
    storefrontDesign: design,
    onboarding: { ...onboarding, checks: CHECK_TEXT, problems: PROBLEM_TEXT, repairs: REPAIR_TEXT },
    facebook,
    erpnext: {
      ...erpnext,
      settings: settingsForm,
      fields: { ...catalogueSettings, ...priceSettings, ...salesSettings, ...bookSettings },
    },
    mail,
    payments,
  },
}
