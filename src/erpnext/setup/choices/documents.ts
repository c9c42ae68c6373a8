import { MedusaError } from "@medusajs/framework/utils"
import type { FittedDoctype } from "../../../modules/erpnext/settings/field-rules"
import { SERIES } from "../../../modules/erpnext/settings/sales"
import { explain, isErpnextError } from "../../client/error"
import { readFields } from "../../client/meta"
import { checkRules } from "../../orders/fields/check-rules"
import { DOCTYPE_OF, listSeries } from "../../orders/fields/naming-series"
import { clientOf } from "../../resolve"
import { type Choices, fromErpnext, type SettingChoices } from "./source"

type Check = Required<SettingChoices<unknown>>["check"]

const invalid = (message: string): MedusaError => new MedusaError(MedusaError.Types.INVALID_DATA, message)

/** A wrong value would stop every order, so these are not taken on trust while ERPNext cannot be asked. */
const strictly =
  (check: Check): Check =>
  (container, settings) =>
    check(container, settings).catch((error) => {
      throw isErpnextError(error) ? new MedusaError(MedusaError.Types.NOT_ALLOWED, explain(error)) : error
    })

const checkFields = (doctype: FittedDoctype): Check =>
  strictly(async (container, settings) => {
    const client = await clientOf(container)
    const problems = await checkRules({ client, settings }, doctype, await readFields(client, doctype))
    if (problems.length) throw invalid(problems.map(({ label, problem }) => `${label}: ${problem}`).join(" "))
  })

// ERPNext itself takes any text for a series.
const checkSeries = strictly(async (container, { naming_series }) => {
  const client = await clientOf(container)
  for (const series of SERIES) {
    const [chosen, doctype] = [naming_series[series], DOCTYPE_OF[series]]
    if (!chosen || (await listSeries(client, doctype, await readFields(client, doctype))).includes(chosen)) continue
    const where = doctype === "Customer" ? ", and set “Customer Naming By” in Selling Settings to Naming Series" : ""
    throw invalid(`${doctype} has no series “${chosen}”. Add it in ERPNext's Document Naming Settings${where}.`)
  }
})

const costCenters = fromErpnext("Cost Center", ({ company }) => [
  ["company", "=", company ?? ""],
  ["is_group", "=", 0],
  ["disabled", "=", 0],
])

export const DOCUMENT_CHOICES: Choices = {
  territory: { list: fromErpnext("Territory", [["is_group", "=", 0]]), fill: false },
  cost_center: { list: costCenters, fill: false },
  naming_series: { check: checkSeries, fill: false },
  customer_fields: { check: checkFields("Customer"), fill: false },
  sales_order_fields: { check: checkFields("Sales Order"), fill: false },
}
