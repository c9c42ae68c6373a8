import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { readBrand } from "../../../mail/brand"
import { chosenMerchantEmails, isSwitchedOn, merchantEmails, saveMailSettings } from "../../../mail/settings"
import { TEMPLATES } from "../../../mail/templates"
import { mailOf } from "../../../modules/mail"
import type { OrderMailBody } from "../mail/validators"
import type { OrderMailSettings } from "./types"

type Answer = MedusaResponse<{ order_mail: OrderMailSettings }>

export async function GET({ scope }: AuthenticatedMedusaRequest, res: Answer): Promise<void> {
  const switches = await Promise.all(TEMPLATES.map(async (name) => [name, await isSwitchedOn(scope, name)]))
  res.json({
    order_mail: {
      merchant_emails: await chosenMerchantEmails(scope),
      recipients: await merchantEmails(scope),
      templates: Object.fromEntries(switches),
      since: await mailOf(scope).getOrderMailSince(),
      logo_url: (await readBrand(scope)).logo?.url ?? null,
    },
  })
}

export async function POST(req: AuthenticatedMedusaRequest<OrderMailBody>, res: Answer): Promise<void> {
  await saveMailSettings(req.scope, req.validatedBody)
  await GET(req, res)
}
