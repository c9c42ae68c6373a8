import type { MedusaContainer } from "@medusajs/framework/types"
import { MathBN, Modules, PromotionStatus } from "@medusajs/framework/utils"
import { formatMoney } from "../../helpers/money"
import type { OpenCart } from "../read-cart"
import { type Applied, appliedTo } from "./applied"
import { type Judged, judgePromotions } from "./lapses"

type Notice = { id: string; sentence: string }

const KEPT_SECONDS = 24 * 60 * 60

const keyOf = (cartId: string): string => `merchant-suite:cart-notices:${cartId}`

function removal({ id, code, promotion, lapse }: Judged): Notice[] {
  // An automatic discount comes and goes with what the cart holds, and the shopper never typed it.
  if (promotion?.is_automatic && !lapse) return []
  const name = `The ${promotion?.is_automatic ? "offer" : "code"} “${code}”`
  return [{ id, sentence: `${name} ${lapse ?? "no longer applies to your cart"}, so it was removed.` }]
}

function withTotal(notices: Notice[], cart: OpenCart): string[] {
  const total = formatMoney(MathBN.convert(cart.total).toNumber(), cart.currency_code)
  return notices.length ? [...notices.map(({ sentence }) => sentence), `Your total is now ${total}.`] : []
}

async function readKept(container: MedusaContainer, cartId: string): Promise<Notice[]> {
  return (await container.resolve(Modules.CACHE).get<Notice[]>(keyOf(cartId))) ?? []
}

/**
 * Names the promotions that the cart had `before` and has lost. The sentences are also kept for the cart's next review,
 * because the change may have been made on a page that does not show the cart.
 */
export async function noteRemovals(container: MedusaContainer, cart: OpenCart, before: Applied[]): Promise<string[]> {
  const lost = before.filter(({ id }) => !appliedTo(cart).some((kept) => kept.id === id))
  const notices = (await judgePromotions(container, cart, lost)).flatMap(removal)
  const kept = await readKept(container, cart.id)
  const others = kept.filter(({ id }) => ![...lost, ...appliedTo(cart)].some((each) => each.id === id))
  if (notices.length || others.length < kept.length)
    await container.resolve(Modules.CACHE).set(keyOf(cart.id), [...others, ...notices], KEPT_SECONDS)
  return withTotal(notices, cart)
}

export async function readNotices(container: MedusaContainer, cart: OpenCart): Promise<string[]> {
  return withTotal(await readKept(container, cart.id), cart)
}

export async function dismissNotices(container: MedusaContainer, cartId: string): Promise<void> {
  await container.resolve(Modules.CACHE).invalidate(keyOf(cartId))
}

/** Why those of the codes that are not on the cart were not taken. Medusa answers 200 and says nothing. */
export async function explainRefusedCodes(
  container: MedusaContainer,
  cart: OpenCart,
  codes: string[],
): Promise<string[]> {
  const code = codes.filter((asked) => !appliedTo(cart).some((applied) => applied.code === asked))
  if (!code.length) return []
  const promotions = await container.resolve(Modules.PROMOTION).listPromotions({ code }, { select: ["id", "code"] })
  const asked = promotions.map(({ id, code = "" }) => ({ id, code, amount: 0 }))
  return (await judgePromotions(container, cart, asked)).map(({ code, promotion, lapse }) => {
    if (promotion?.status === PromotionStatus.DRAFT) return `The code “${code}” is not valid. Check it and try again.`
    if (lapse) return `The code “${code}” ${lapse}.`
    return promotion?.application_method?.target_type === "shipping_methods" && !cart.shipping_methods.length
      ? `The code “${code}” is for shipping. Choose delivery at checkout, then apply it again.`
      : `The code “${code}” does not apply to this cart. Check its conditions.`
  })
}
