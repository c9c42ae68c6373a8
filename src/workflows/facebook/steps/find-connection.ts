import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { connectedAt, customerIdOf, isStaff, providerIdentityOf } from "../../../providers/facebook-auth/identity"
import { FACEBOOK } from "../../../providers/facebook-auth/options"
import { findIdentityByLogin, waysIn } from "../../accounts/lookups"

/** A signed request from Meta. `issued_at` is in seconds. */
export type MetaRequest = { facebook_id: string; issued_at: number }

export type Connection = {
  login_id: string
  auth_identity_id: string
  customer_id?: string
  is_only_way_in: boolean
  has_orders: boolean
}

const CLOCK_SLACK_MS = 5 * 60 * 1000

/** A request that is replayed, or arrives late, does not concern a connection made after it was issued. */
export const findConnectionStep = createStep(
  "find-connection",
  async (request: MetaRequest, { container }): Promise<StepResponse<{ connection?: Connection }>> => {
    const identity = await findIdentityByLogin(container, FACEBOOK, request.facebook_id)
    const login = identity && providerIdentityOf(identity, FACEBOOK)
    if (!login || Number(connectedAt(login)) > request.issued_at * 1000 + CLOCK_SLACK_MS) return new StepResponse({})

    const customer_id = customerIdOf(identity)
    const query = container.resolve(ContainerRegistrationKeys.QUERY)
    const orders = customer_id
      ? await query.graph({ entity: "order", fields: ["id"], filters: { customer_id }, pagination: { take: 1 } })
      : undefined
    return new StepResponse({
      connection: {
        login_id: login.id,
        auth_identity_id: identity.id,
        customer_id,
        is_only_way_in: waysIn(identity).length === 1 && !isStaff(identity),
        has_orders: Boolean(orders?.data.length),
      },
    })
  },
)
