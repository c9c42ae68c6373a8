import { z } from "@medusajs/framework/zod"
import { allOrNone, urlWith } from "../helpers/option-fields"

const SMTP_URL_MESSAGE =
  "must look like smtp://user:password@host:587 or smtps://…:465, with any @ / # or ? in the password percent-encoded"

const smtpUrl = urlWith(["smtp", "smtps"], SMTP_URL_MESSAGE).refine((value) => {
  const { hostname, pathname, hash } = new URL(value)
  return hostname && pathname.length <= 1 && !hash
}, SMTP_URL_MESSAGE)

const sender = z
  .string()
  .trim()
  .regex(/^(?:[^\s<>@]+@[^\s<>@]+|[^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>)$/, "must look like My Shop <shop@example.com>")

export const mailSettings = z
  .object({ SMTP_URL: smtpUrl.optional(), MAIL_FROM: sender.optional() })
  .superRefine(allOrNone("SMTP_URL", "MAIL_FROM"))
  .transform((env) => ({ smtpUrl: env.SMTP_URL, from: env.MAIL_FROM ?? "shop@localhost" }))
