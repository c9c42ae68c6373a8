import { getAuthContextFromJwtToken } from "@medusajs/framework/http"
import type { AuthContext, MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ContainerRegistrationKeys, MedusaError, Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { readParams } from "../../providers/facebook-auth/params"
import { PASSWORD_RESET_REQUESTED } from "../../workflows/accounts/events"
import { EMAILPASS } from "../../workflows/accounts/lookups"
import { resetCustomerPasswordWorkflow } from "../../workflows/accounts/reset-customer-password"
import { isCurrentSession } from "./current-session"

type ResetRequest = MedusaRequest<{ identifier: string; metadata?: Record<string, unknown> }>

function isCustomerEmailpass({ params }: MedusaRequest): boolean {
  return params.actor_type === "customer" && params.auth_provider === EMAILPASS
}

/** Answers before anything is looked up, so neither the answer nor its timing tells who has an account. */
export async function requestCustomerReset(
  req: ResetRequest,
  res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  if (!isCustomerEmailpass(req)) return next()
  const { identifier, metadata } = req.validatedBody
  const email = z.email().safeParse(identifier.trim()).data
  res.sendStatus(201)
  if (email)
    await req.scope.resolve(Modules.EVENT_BUS).emit({ name: PASSWORD_RESET_REQUESTED, data: { email, metadata } })
}

async function signedInIdentityId(req: MedusaRequest, token?: string): Promise<string | undefined> {
  if (!token) return undefined
  const { http } = req.scope.resolve(ContainerRegistrationKeys.CONFIG_MODULE).projectConfig
  const session = getAuthContextFromJwtToken(
    `Bearer ${token}`,
    http.jwtSecret ?? "",
    ["bearer"],
    ["customer"],
    http.jwtPublicKey,
    http.jwtVerifyOptions ?? http.jwtOptions,
  ) as AuthContext | null
  return session?.actor_id && (await isCurrentSession(req.scope, session)) ? session.auth_identity_id : undefined
}

/** Runs after Medusa has checked the reset token and used it up. */
export async function finishCustomerReset(
  req: MedusaRequest & { reset_password_entity_id?: string },
  res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  if (!isCustomerEmailpass(req)) return next()
  const { password, session_token } = readParams({ body: req.body })
  const entity_id = req.reset_password_entity_id
  if (!entity_id) throw new MedusaError(MedusaError.Types.UNAUTHORIZED, "Invalid token")
  if (!password) throw new MedusaError(MedusaError.Types.INVALID_DATA, '"password" is missing. Ask for a new link.')

  const { result } = await resetCustomerPasswordWorkflow(req.scope).run({
    input: { entity_id, password, signed_in_identity_id: await signedInIdentityId(req, session_token) },
  })
  res.json({ success: true, ...result })
}
