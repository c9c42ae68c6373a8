import { z } from "@medusajs/framework/zod"
import { trustedProxy } from "../helpers/trusted-proxy"

const proxies = z
  .string()
  .transform((list) => list.split(","))
  .pipe(z.array(trustedProxy))

export const rateLimitSettings = z
  .object({
    RATE_LIMITS: z.enum(["on", "off"], "must be on or off").default("on"),
    TRUSTED_PROXIES: proxies.default(["loopback"]),
  })
  .transform((env) => ({ isOn: env.RATE_LIMITS === "on", trustedProxies: env.TRUSTED_PROXIES }))
