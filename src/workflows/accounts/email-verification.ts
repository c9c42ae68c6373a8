import type { AuthVerificationDTO, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { messageOf } from "../../helpers/message-of"
import { mailLinks } from "../../mail/links"
import { sendMail } from "../../mail/send-mail"
import { isRefusal } from "../../providers/mail/refusals"
import { enqueue } from "../../queue/queue"
import { findIdentityOfCustomer } from "./lookups"

export const VERIFICATION_QUEUED = "customer.email_verification.queued"

// Each link cancels the one before it, and the address may be a stranger's.
const PAUSE_MS = 60_000
const entity_type = "email"

type Verifiable = { email: string; auth_identity_id: string; verification?: AuthVerificationDTO }

/** Medusa's verification of the account's present address. Null for a guest, and for an account without an address. */
export async function readVerification(container: MedusaContainer, customerId: string): Promise<Verifiable | null> {
  const [customer] = await container.resolve(Modules.CUSTOMER).listCustomers({ id: customerId, has_account: true })
  const identity = customer?.email ? await findIdentityOfCustomer(container, customerId) : undefined
  if (!identity) return null
  const [email, auth_identity_id] = [customer.email.toLowerCase(), identity.id]
  const auth = container.resolve(Modules.AUTH)
  const [verification] = await auth.listAuthVerifications({ auth_identity_id, entity_type, entity_id: email })
  return { email, auth_identity_id, verification }
}

export async function askToVerifyEmail(container: MedusaContainer, customerId: string): Promise<void> {
  const found = await readVerification(container, customerId)
  const last = found?.verification
  if (!found || (last && (last.verified_at || Date.now() - new Date(last.requested_at).getTime() < PAUSE_MS))) return
  await enqueue(container, VERIFICATION_QUEUED, [{ key: customerId }])
}

function lifetimeOf(expiry: Date): string {
  const minutes = Math.round((expiry.getTime() - Date.now()) / 60_000)
  return minutes < 120 ? `${minutes} minutes` : `${Math.round(minutes / 60)} hours`
}

/** Each try makes a new link, so none is stored and none expires while the mail server is away. */
export async function mailVerificationLink(container: MedusaContainer, customerId: string): Promise<void> {
  const found = await readVerification(container, customerId)
  if (!found || found.verification?.verified_at) return
  const { email, auth_identity_id } = found

  // Not by Medusa's workflow, whose event would have a host that mails these codes send a second mail.
  const { id, code, expires_at } = await container
    .resolve(Modules.AUTH)
    .requestAuthVerification({ auth_identity_id, entity_type, entity_id: email, code_provider: "token" })
  if (!code || !expires_at) return
  const url = `${mailLinks(container).storefrontUrl}/account/verify-email#token=${id}.${code}`
  const letter = {
    subject: "Confirm your email address",
    paragraphs: [
      `Confirm that ${email} is yours, and your account will also show the orders that you placed with it as a guest. The link works for ${lifetimeOf(new Date(expires_at))}.`,
    ],
    action: { label: "Confirm your email address", url },
    note: "If you did not create an account, ignore this mail.",
  }
  await sendMail(container, { to: email, template: "email-verification", letter }).catch((error) => {
    if (!isRefusal(messageOf(error))) throw error
  })
}
