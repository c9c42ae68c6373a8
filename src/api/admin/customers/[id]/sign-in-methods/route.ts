import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { Modules } from "@medusajs/framework/utils"
import { signInMethods } from "../../../../store/customers/me/sign-in-methods/sign-in-methods"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const customer = await req.scope.resolve(Modules.CUSTOMER).retrieveCustomer(req.params.id, { select: ["id"] })
  res.json({ sign_in_methods: await signInMethods(req.scope, customer.id) })
}
