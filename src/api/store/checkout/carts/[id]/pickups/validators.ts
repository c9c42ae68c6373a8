import { z } from "@medusajs/framework/zod"

export const PickupsQuery = z.object({ option_id: z.union([z.string(), z.array(z.string()).max(500)]) })
export type PickupsQuery = z.infer<typeof PickupsQuery>
