import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MERCHANT_SUITE_MODULE } from "../../../../modules/merchant-suite"
import type { Features } from "../../../../modules/merchant-suite/features"
import type MerchantSuiteModuleService from "../../../../modules/merchant-suite/service"

// The dashboard fixes its menu as it loads, before anyone has signed in.
export const AUTHENTICATE = false

export async function GET(req: MedusaRequest, res: MedusaResponse<{ features: Features }>): Promise<void> {
  res.json({ features: await req.scope.resolve<MerchantSuiteModuleService>(MERCHANT_SUITE_MODULE).getFeatures() })
}
