import { isIP } from "node:net"
import { z } from "@medusajs/framework/zod"
import { origin, port } from "../helpers/option-fields"

const host = z
  .string()
  .refine((value) => isIP(value) !== 0 || z.hostname().safeParse(value).success, {
    message: "must be an IP address or a host name, such as 127.0.0.1 or 0.0.0.0",
  })
  // "localhost" would bind only the first of ::1 and 127.0.0.1.
  .transform((value) => (value === "localhost" ? "127.0.0.1" : value))

export const serverSettings = z
  .object({
    HOST: host.default("127.0.0.1"),
    PORT: port.default(9000),
    STOREFRONT_PORT: port.default(8000),
    BACKEND_URL: origin.optional(),
    STOREFRONT_URL: origin.optional(),
  })
  .refine((env) => env.PORT !== env.STOREFRONT_PORT, { path: ["STOREFRONT_PORT"], message: "must differ from PORT" })
  .transform((env) => ({
    host: env.HOST,
    port: env.PORT,
    storefrontPort: env.STOREFRONT_PORT,
    backendUrl: env.BACKEND_URL ?? `http://localhost:${env.PORT}`,
    storefrontUrl: env.STOREFRONT_URL ?? `http://localhost:${env.STOREFRONT_PORT}`,
  }))
