import { readFileSync } from "node:fs"
import { join } from "node:path"
import { readChargeAmount } from "./amounts"
import { BANK_DONE_PAGE, bankPage, cardPage, dashboardPage } from "./pages"
import type { Params } from "./params"
import { answerAsBank, confirm } from "./payments"
import { find, type Intent, invalid, type World } from "./world"

export type Answer = { status?: number; headers?: Record<string, string>; body: string | object }

export const intentOf = (world: World, secret: string): Intent => {
  const intent = find(world.intents, secret.split("_secret_")[0])
  if (intent.client_secret !== secret) throw invalid("The client secret does not belong to this PaymentIntent.")
  return intent
}

function returnFromBank(world: World, params: Params, id: string): Answer {
  const intent = find(world.intents, id)
  const back = URL.parse(intent.next_action?.redirect_to_url.return_url ?? "")
  // The shop may have cancelled the payment meanwhile.
  if (intent.status === "requires_action") answerAsBank(world, intent, params.get("answer") === "complete")
  if (!back) return { body: BANK_DONE_PAGE }
  const result = {
    payment_intent: id,
    payment_intent_client_secret: intent.client_secret,
    redirect_status: intent.last_payment_error ? "failed" : "succeeded",
  }
  for (const [name, value] of Object.entries(result)) back.searchParams.set(name, value)
  return { status: 303, headers: { location: back.href }, body: "" }
}

/** What a shopper's browser loads and calls. These stand for Stripe.js's own traffic, which is not public. */
export const BROWSER: Record<string, (world: World, params: Params, id: string) => Answer> = {
  "GET stripe.js": () => ({
    headers: { "content-type": "text/javascript" },
    body: readFileSync(join(__dirname, "stand-in.js"), "utf8"),
  }),
  "GET card/manual": () => ({ body: cardPage(false) }),
  "GET card/automatic": () => ({ body: cardPage(true) }),
  "GET bank/:id": (world, _, id) => ({ body: bankPage(find(world.intents, id)) }),
  "POST bank/:id": returnFromBank,
  "GET test/payments/:id": (world, _, id) => ({ body: dashboardPage(find(world.intents, id)) }),
  "POST browser/elements/sessions": (_, params) => ({
    body: { amount: readChargeAmount(params.get("amount"), params.require("currency")) },
  }),
  "POST browser/retrieve": (world, params) => ({ body: intentOf(world, params.require("client_secret")) }),
  "POST browser/confirm": (world, params) => {
    const intent = intentOf(world, params.require("client_secret"))
    const param = (["amount", "currency", "capture_method"] as const).find(
      (name) => params.get(name) !== String(intent[name]),
    )
    if (param) throw invalid(`The ${param} of the Element is not that of the PaymentIntent.`, { param })
    confirm(world, intent, params.require("way"), params.require("return_url"))
    return { body: intent }
  },
}
