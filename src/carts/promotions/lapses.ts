import type { MedusaContainer, PromotionDTO } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MathBN, Modules, PromotionStatus } from "@medusajs/framework/utils"
import { forKeys } from "../../helpers/lists"
import type { OpenCart } from "../read-cart"
import type { Applied } from "./applied"

/** Why a promotion cannot be used, whatever the cart holds. It completes "The code …". */
export type Lapse =
  "has expired" | "has not started yet" | "has run out" | "has already been used" | "is not valid in this country"

export type Judged = Applied & { promotion?: PromotionDTO; lapse: Lapse | null }

async function budgetLapse(
  container: MedusaContainer,
  cart: OpenCart,
  { promotion, amount }: Judged,
): Promise<Lapse | null> {
  const budget = promotion?.campaign?.budget
  if (!budget?.limit) return null
  const isOver = (used: number = 0): boolean =>
    budget.type?.startsWith("spend")
      ? MathBN.gte(used, budget.limit!) || MathBN.gt(MathBN.add(used, amount), budget.limit!)
      : MathBN.gte(used, budget.limit!)
  if (!budget.type?.endsWith("by_attribute")) return isOver(budget.used) ? "has run out" : null

  const attribute_value = budget.attribute === "customer_id" ? cart.customer_id : cart.email
  if (!attribute_value) return null
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "campaign_budget_usage",
    fields: ["used"],
    filters: { budget_id: budget.id, attribute_value },
  })
  return isOver(data.at(0)?.used) ? "has already been used" : null
}

function ownLapse(cart: OpenCart, promotion: PromotionDTO | undefined): Lapse | null {
  if (promotion?.status !== PromotionStatus.ACTIVE) return "has expired"
  const { campaign, limit, used = 0, application_method } = promotion
  if (campaign?.ends_at && new Date(campaign.ends_at) <= new Date()) return "has expired"
  if (campaign?.starts_at && new Date(campaign.starts_at) > new Date()) return "has not started yet"
  if (typeof limit === "number" && used >= limit) return "has run out"
  const currency = application_method?.currency_code
  return currency && currency !== cart.currency_code ? "is not valid in this country" : null
}

/** Asks what Medusa will ask when the order is placed. */
export async function judgePromotions(
  container: MedusaContainer,
  cart: OpenCart,
  applied: Applied[],
): Promise<Judged[]> {
  const relations = ["campaign", "campaign.budget", "application_method"]
  const promotions = await forKeys(
    applied.map(({ id }) => id),
    (id) => container.resolve(Modules.PROMOTION).listPromotions({ id }, { relations }),
  )
  return Promise.all(
    applied.map(async (each) => {
      const promotion = promotions.find(({ id }) => id === each.id)
      const judged = { ...each, promotion, lapse: ownLapse(cart, promotion) }
      return { ...judged, lapse: judged.lapse ?? (await budgetLapse(container, cart, judged)) }
    }),
  )
}
