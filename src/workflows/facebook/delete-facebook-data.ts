import { Modules } from "@medusajs/framework/utils"
import {
  createStep,
  createWorkflow,
  StepResponse,
  transform,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import type { DeletionOutcome } from "../../providers/facebook-auth/confirmation-code"
import { removeIdentityStep } from "../accounts/steps/remove-identity"
import { removeLoginStep } from "../accounts/steps/remove-login"
import { profileLock } from "./profile-lock"
import { findConnectionStep, type Connection, type MetaRequest } from "./steps/find-connection"

type DeletionPlan = { outcome: DeletionOutcome; login_id?: string; auth_identity_id?: string; customer_id?: string }

function planDeletion({ connection }: { connection?: Connection }): DeletionPlan {
  if (!connection) return { outcome: "nothing_held" }
  const { login_id, auth_identity_id, customer_id, is_only_way_in, has_orders } = connection
  if (is_only_way_in && !has_orders) return { outcome: "account_deleted", auth_identity_id, customer_id }
  return { outcome: "connection_deleted", login_id }
}

/** The row stays, empty and as a guest: a cart that is still open points to it, and would fail without it. */
const eraseCustomerStep = createStep("erase-customer", async ({ id }: { id?: string }, { container }) => {
  const customers = container.resolve(Modules.CUSTOMER)
  const [customer] = id ? await customers.listCustomers({ id }, { relations: ["addresses"] }) : []
  if (customer) {
    const blank = { email: null, first_name: null, last_name: null, company_name: null, phone: null, metadata: null }
    await customers.deleteCustomerAddresses(customer.addresses.map((address) => address.id))
    await customers.updateCustomers(customer.id, { ...blank, ...{ has_account: false } })
  }
  return new StepResponse(undefined)
})

/** Deletes what came from Facebook: the whole account, unless it has orders or another way in. */
export const deleteFacebookDataWorkflow = createWorkflow("delete-facebook-data", (input: MetaRequest) => {
  const lock = transform(input, profileLock)
  acquireLockStep(lock)
  const plan = transform(findConnectionStep(input), planDeletion)
  removeLoginStep({ id: plan.login_id })
  removeIdentityStep({ id: plan.auth_identity_id })
  eraseCustomerStep({ id: plan.customer_id })
  releaseLockStep(lock)
  return new WorkflowResponse({ outcome: plan.outcome })
})
