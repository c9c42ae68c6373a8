import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"

export const ORDER_LOOKUP_REQUESTED = "order.lookup.requested"

export const lookupRequest = z.object({
  number: z
    .union([z.string(), z.int()])
    .transform((typed) => String(typed).normalize("NFKC").trim().replace(/^#\s*/, ""))
    .pipe(z.string().regex(/^\P{C}{1,100}$/u, "must be an order number")),
  email: z.string().trim().toLowerCase().pipe(z.email().max(254)),
})

export type LookupRequest = z.output<typeof lookupRequest>

type Found = { id: string; email: string; display_id: number; custom_display_id: string | null }

/** By the number that the shopper was shown, which is a host's custom one where the order has that. */
export async function findOrder(
  container: MedusaContainer,
  { number, email }: LookupRequest,
): Promise<Found | undefined> {
  const custom = { custom_display_id: [number, number.toUpperCase(), `#${number}`] }
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "order",
    fields: ["id", "email", "display_id", "custom_display_id"],
    filters: {
      is_draft_order: false,
      $or: /^\d{1,9}$/.test(number) ? [{ display_id: Number(number) }, custom] : [custom],
    },
  })
  return (data as Found[]).find((order) => order.email?.trim().toLowerCase() === email)
}
