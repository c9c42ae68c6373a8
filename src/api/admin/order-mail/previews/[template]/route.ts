import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { readBrand } from "../../../../../mail/brand"
import { compose } from "../../../../../mail/compose"
import { TEMPLATES } from "../../../../../mail/templates"
import type { Letter } from "../../../../../modules/mail/types"
import { previewLetter } from "../../../../../order-mail/preview"
import { mailToAdmin } from "../../../mail/mail-to-admin"
import type { MailPreview } from "../../types"

function letterFor({ scope, params }: AuthenticatedMedusaRequest): Promise<Letter> {
  const template = TEMPLATES.find((name) => name === params.template)
  if (template) return previewLetter(scope, template)
  throw new MedusaError(MedusaError.Types.NOT_FOUND, `There is no such mail. Use one of ${TEMPLATES.join(", ")}.`)
}

export async function GET(
  req: AuthenticatedMedusaRequest,
  res: MedusaResponse<{ preview: MailPreview }>,
): Promise<void> {
  res.json({ preview: compose(await readBrand(req.scope), await letterFor(req)) })
}

export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const letter = await letterFor(req)
  const marked = { ...letter, heading: letter.heading ?? letter.subject, subject: `[Test] ${letter.subject}` }
  res.json({ to: await mailToAdmin(req, marked) })
}
