import {
  type AuthenticatedMedusaRequest,
  type MedusaNextFunction,
  type MedusaRequest,
  type MedusaResponse,
  type MiddlewareRoute,
  validateAndTransformBody,
} from "@medusajs/framework/http"
import { ContainerRegistrationKeys, MedusaError } from "@medusajs/framework/utils"
import { placeGuideOnTop } from "../../../onboarding/guide/place-widget"
import { GUIDE_PAGES } from "../../../onboarding/guide/widget-layout"
import { shallowBodies } from "../../shallow-bodies"
import { RepairBody, SetUpStoreBody, UpdateOnboardingBody } from "./validators"

// Done as the dashboard asks for the layout, so that it holds on any database from the very first page view.
async function placeGuideWidget(req: MedusaRequest, _res: MedusaResponse, next: MedusaNextFunction): Promise<void> {
  const { zone } = req.params
  if (GUIDE_PAGES.includes(zone)) {
    const user_id = (req as AuthenticatedMedusaRequest).auth_context.actor_id
    await placeGuideOnTop(req.scope, { zone, user_id }).catch((error: Error) =>
      req.scope.resolve(ContainerRegistrationKeys.LOGGER).error("Could not place the setup guide", error),
    )
  }
  next()
}

// A cart's metadata becomes its order's, and integrations skip sample orders.
function refuseSampleMark(req: MedusaRequest, _res: MedusaResponse, next: MedusaNextFunction): void {
  const { metadata } = (req.body ?? {}) as { metadata?: { sample?: unknown } | null }
  if (metadata?.sample === undefined) return next()
  next(
    new MedusaError(
      MedusaError.Types.INVALID_DATA,
      "metadata.sample is reserved for the store's own samples. Use another key.",
    ),
  )
}

export const onboardingMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies("/admin/onboarding"),
  { matcher: "/admin/onboarding", methods: ["POST"], middlewares: [validateAndTransformBody(UpdateOnboardingBody)] },
  {
    matcher: "/admin/onboarding/store-setup",
    methods: ["POST"],
    middlewares: [validateAndTransformBody(SetUpStoreBody)],
  },
  { matcher: "/admin/onboarding/repairs", methods: ["POST"], middlewares: [validateAndTransformBody(RepairBody)] },
  { matcher: "/admin/layouts/:zone/configuration", methods: ["GET"], middlewares: [placeGuideWidget] },
  { matcher: "/store/carts", methods: ["POST"], middlewares: [refuseSampleMark] },
  { matcher: "/store/carts/:id", methods: ["POST"], middlewares: [refuseSampleMark] },
]
