import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { Modules } from "@medusajs/framework/utils"
import type { SetupChoices } from "../../../../onboarding/api-types"
import { usualCurrency } from "../../../../onboarding/usual-currency"
import { setUpFirstRegionWorkflow } from "../../../../workflows/store-setup/set-up-first-region"
import type { SetUpStoreBody } from "../validators"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse<SetupChoices>): Promise<void> {
  const [countries, known] = await Promise.all([
    req.scope.resolve(Modules.REGION).listCountries({}, { select: ["iso_2"] }),
    req.scope.resolve(Modules.CURRENCY).listCurrencies({}, { select: ["code"] }),
  ])
  const currencies = known.map(({ code }) => code)
  res.json({
    countries: countries.map(({ iso_2 }) => ({ code: iso_2, currency_code: usualCurrency(iso_2, currencies) ?? null })),
    currencies,
  })
}

export async function POST(req: AuthenticatedMedusaRequest<SetUpStoreBody>, res: MedusaResponse): Promise<void> {
  const { result } = await setUpFirstRegionWorkflow(req.scope).run({ input: req.validatedBody })
  res.json({ region_id: result.region_ids[0] })
}
