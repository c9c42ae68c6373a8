import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { readConfirmationCode, type DeletionOutcome } from "../../../../../providers/facebook-auth/confirmation-code"
import { findFacebookOptions } from "../../../../../providers/facebook-auth/options"
import { escapeHtml } from "../../../../../helpers/escape-html"

const OUTCOMES: Record<DeletionOutcome, string> = {
  nothing_held: "The shop held no data from your Facebook profile, so there was nothing to delete.",
  account_deleted: "Your account in the shop was deleted, with everything that came from your Facebook profile.",
  connection_deleted:
    "Your Facebook ID and the copy of your Facebook profile were deleted. Your account in the shop has orders or " +
    "another way to sign in, so it stays, with its name and email. To sign in, use your email, and reset your " +
    "password if you have none. To have the account deleted too, contact the shop.",
}

function page(title: string, paragraphs: string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="robots" content="noindex">
<title>${escapeHtml(title)}</title>
<main style="max-width:36rem;margin:4rem auto;padding:0 1.5rem;font:1rem/1.6 system-ui,sans-serif;overflow-wrap:anywhere">
<h1 style="line-height:1.2">${escapeHtml(title)}</h1>
${paragraphs.map((paragraph) => `<p>${escapeHtml(paragraph)}</p>`).join("\n")}
</main>
</html>`
}

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const options = findFacebookOptions(req.scope)
  const deletion = options && readConfirmationCode(req.params.code, options.clientSecret)
  if (!deletion) {
    const advice = "No deletion request has this code. Check the link that Facebook gave you, or contact the shop."
    return void res.status(404).send(page("Request not found", [advice]))
  }
  const date = deletion.at.toLocaleDateString("en", { dateStyle: "long", timeZone: "UTC" })
  const details = [OUTCOMES[deletion.outcome], `Completed on ${date}.`, `Confirmation code: ${req.params.code}`]
  res.send(page("Your deletion request is complete", details))
}
