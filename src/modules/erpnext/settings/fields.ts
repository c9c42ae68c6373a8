import { z } from "@medusajs/framework/zod"

/** The name of a document in ERPNext, or an id in Medusa. */
export const name = z.string().trim().min(1).max(140)
export const choice = name.nullable().default(null)
