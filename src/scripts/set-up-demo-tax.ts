import type { ExecArgs } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createTaxRatesWorkflow } from "@medusajs/medusa/core-flows"

/** Gives the demo's United States their usual sales tax, in percent. The rate for food comes from ERPNext. */
export default async function setUpDemoTax({ container, args: [rate] }: ExecArgs): Promise<void> {
  const taxes = container.resolve(Modules.TAX)
  const [region] = await taxes.listTaxRegions({ country_code: "us" })
  if (!region || (await taxes.listTaxRates({ tax_region_id: region.id })).length) return
  const input = [{ tax_region_id: region.id, name: "Sales tax", code: "sales", rate: Number(rate), is_default: true }]
  await createTaxRatesWorkflow(container).run({ input })
}
