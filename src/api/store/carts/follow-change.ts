import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { refetchCart } from "@medusajs/medusa/api/store/carts/helpers"
import { type Applied, readApplied } from "../../../carts/promotions/applied"
import { explainRefusedCodes, noteRemovals } from "../../../carts/promotions/notices"
import { spellCodes } from "../../../carts/promotions/spell-codes"
import { readCart } from "../../../carts/read-cart"
import { planCart } from "../../../carts/rounding/plan-cart"
import { refreshCartWorkflow } from "../../../workflows/carts/refresh-cart"
import { amendAnswer } from "../../amend-answer"

type Request = MedusaRequest<{ promo_codes?: string[] }>
type Answer = { cart?: { id?: string }; notices?: string[] }

/** Without those that the request itself takes off. */
function meantToStay({ method, path }: Request, before: Applied[], codes: string[] | undefined): Applied[] {
  if (!codes) return before
  if (method === "DELETE") return before.filter(({ code }) => !codes.includes(code))
  const adds = codes.length > 0 && /\/promotions\/?$/i.test(path)
  return adds ? before : before.filter(({ code }) => codes.includes(code))
}

/**
 * Takes codes in any case, and adds `notices` to the answer: the codes that the change has cost, and why a new one
 * was not taken. `rounds` is for the routes whose workflows do not refresh the cart, and so miss the hook that rounds it.
 */
export function followChange({ rounds }: { rounds: boolean }) {
  return async (req: Request, res: MedusaResponse, next: MedusaNextFunction): Promise<void> => {
    const { scope, params, validatedBody: body } = req
    const before = params.id ? await readApplied(scope, params.id) : []
    if (body?.promo_codes)
      body.promo_codes = await spellCodes(
        scope,
        body.promo_codes,
        before.map(({ code }) => code),
      )
    const asked = req.method === "POST" ? (body?.promo_codes ?? []) : []
    const staying = meantToStay(req, before, body?.promo_codes)
    if (!rounds && !staying.length && !asked.length) return next()

    amendAnswer<Answer>(req, res, async (answer) => {
      const id = params.id ?? answer.cart?.id
      let cart = res.statusCode === 200 && id ? await readCart(scope, id) : null
      if (cart && rounds && planCart(cart)) {
        await refreshCartWorkflow(scope).run({ input: { cart_id: id, unneeded_shipping: [] } })
        answer = { ...answer, cart: await refetchCart(id, scope, req.queryConfig.fields) }
        cart = await readCart(scope, id)
      }
      if (!cart) return answer
      const fresh = asked.filter((code) => !before.some((applied) => applied.code === code))
      const notices = [
        ...(await explainRefusedCodes(scope, cart, fresh)),
        ...(await noteRemovals(scope, cart, staying)),
      ]
      return notices.length ? { ...answer, notices } : answer
    })
    next()
  }
}
