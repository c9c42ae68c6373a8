import { MedusaError, Modules } from "@medusajs/framework/utils"
import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { named } from "../../erpnext/client/fields"
import { clearFailures } from "../../erpnext/failures"
import { moveCustomerId, NAMESAKE } from "../../erpnext/parties/ensure-party"
import { linksOf } from "../../erpnext/orders/resolve"
import { clientOf } from "../../erpnext/resolve"
import type { Party } from "../../modules/erpnext-order/types"
import { repeatable } from "../erpnext/repeatable"

type LinkCustomerInput = { customer_id: string; party: Party }

const linkCustomerStep = createStep(
  "link-customer",
  repeatable(async (container, { customer_id, party }: LinkCustomerInput) => {
    await container.resolve(Modules.CUSTOMER).retrieveCustomer(customer_id)
    const client = await clientOf(container)
    const found = await client.get(party.doctype, party.name, named.extend({ creation: z.string() }))
    if (!found)
      throw new MedusaError(
        MedusaError.Types.NOT_FOUND,
        `ERPNext has no ${party.doctype} “${party.name}”. Search again.`,
      )

    await linksOf(container).saveParty(customer_id, { ...party, name: found.name, chosen: found.creation })
    await clearFailures(container, NAMESAKE, customer_id)
    await moveCustomerId(client, customer_id, party.doctype === "Customer" ? found.name : null)
  }),
)

export const linkCustomerToErpnextWorkflow = createWorkflow("link-customer-to-erpnext", (input: LinkCustomerInput) => {
  return new WorkflowResponse(linkCustomerStep(input))
})
