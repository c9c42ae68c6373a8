import { z } from "@medusajs/framework/zod"

const optional = z.string().optional()

export const StartConnectionBody = z
  .object({ binding: z.string().min(32), relay_url: optional, callback_url: optional })
  .refine((body) => body.relay_url || body.callback_url, {
    message: 'Give "relay_url" or "callback_url": the storefront page that Facebook\'s answer should reach.',
  })
export type StartConnectionBody = z.infer<typeof StartConnectionBody>

export const FinishConnectionBody = z.object({
  binding: z.string(),
  state: optional,
  code: optional,
  error: optional,
  error_reason: optional,
  error_description: optional,
  error_code: optional,
  error_message: optional,
})
export type FinishConnectionBody = z.infer<typeof FinishConnectionBody>
