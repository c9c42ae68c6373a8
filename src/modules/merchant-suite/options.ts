import { MedusaError } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { cron, httpUrl } from "../../helpers/option-fields"
import { trustedProxy } from "../../helpers/trusted-proxy"
import type { ErpnextOptions } from "../erpnext/options"
import type { Features } from "./features"

/** Medusa gives a plugin's options to each of its modules, so all of them take this one object. */
export type SuiteOptions = {
  /** The backend's public address. Default: `http://localhost:9000`. */
  backendUrl?: string
  /** The storefront's public address, for previews and links in mail. Default: `http://localhost:8000`. */
  storefrontUrl?: string
  /**
   * `checkoutRules`, `orderMail`, `rateLimits` and `searchIndex` change what Medusa itself does, so they are off unless
   * they are `true`. The others are on unless they are `false`. `accounts` is off with `facebook`, unless it is `true`.
   */
  features?: Partial<Features>
  /** Addresses and ranges whose `X-Forwarded-For` counts for the rate limits. Default: `["loopback"]`. */
  trustedProxies?: string[]
  erpnext?: ErpnextOptions
  /** Whether the storefront draws a file instead of the live design, so that the admin can say so. Default: false. */
  usesDesignFile?: boolean
  /** Also serves these folders at `/static`, and a publishable key at `/storefront-key`. Default: neither. */
  standalone?: { uploadDir: string; privateUploadDir: string }
}

const address = z
  .string("must be text")
  .pipe(httpUrl)
  .transform((url) => url.replace(/\/+$/, ""))
const flag = z.boolean("must be true or false")
const text = z.string("must be text").optional()
const milliseconds = z.int("must be a whole number").min(0, "must not be negative").optional()
const on = flag.default(true)
const off = flag.default(false)

const features = z
  .strictObject({
    onboarding: on,
    storefrontDesign: on,
    catalogue: on,
    searchIndex: off,
    accounts: flag.optional(),
    facebook: flag.optional(),
    erpnext: on,
    checkout: on,
    checkoutRules: off,
    orderMail: off,
    rateLimits: off,
  })
  .refine(({ accounts, facebook }) => accounts !== false || !facebook, {
    path: ["facebook"],
    message: 'needs "features.accounts"',
  })
  // `facebook: false` has always switched accounts and mail off too, and a host may rely on that.
  .transform(({ facebook, accounts = facebook ?? true, ...others }) => ({
    ...others,
    accounts,
    facebook: facebook ?? accounts,
  }))
  .refine(({ accounts, orderMail }) => accounts || !orderMail, {
    path: ["orderMail"],
    message: 'needs "features.accounts"',
  })
  .refine(({ catalogue, searchIndex }) => catalogue || !searchIndex, {
    path: ["searchIndex"],
    message: 'needs "features.catalogue"',
  })
  .refine(({ checkout, checkoutRules }) => checkout || !checkoutRules, {
    path: ["checkoutRules"],
    message: 'needs "features.checkout"',
  })

const optionsSchema = z.object({
  backendUrl: address.default("http://localhost:9000"),
  storefrontUrl: address.default("http://localhost:8000"),
  features: features.prefault({}),
  trustedProxies: z.array(trustedProxy, "must be a list").default(["loopback"]),
  erpnext: z
    .strictObject({
      url: z.preprocess((url) => url || undefined, address.optional()),
      apiKey: text,
      apiSecret: text,
      webhookSecret: text,
      webhookOrigin: address.optional(),
      nightlySchedule: cron.default("0 1 * * *"),
      pollSchedule: cron.default("*/5 * * * *"),
      timeoutMs: milliseconds,
      retryDelayMs: milliseconds,
    })
    .prefault({}),
  usesDesignFile: flag.default(false),
  standalone: z.strictObject({ uploadDir: text.unwrap(), privateUploadDir: text.unwrap() }).optional(),
})

export type ResolvedOptions = z.output<typeof optionsSchema>

/** Fills in the defaults. An error names each wrong option, and never its value. */
export function resolveOptions(options: SuiteOptions = {}): ResolvedOptions {
  const result = optionsSchema.safeParse(options)
  if (result.success) return result.data

  const problems = result.error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => `"${[...issue.path, key].join(".")}" is unknown`)
      : `"${issue.path.join(".")}" ${issue.code === "invalid_type" && issue.expected === "object" ? "must be an object" : issue.message}`,
  )
  throw new MedusaError(
    MedusaError.Types.INVALID_ARGUMENT,
    `medusa-merchant-suite options: ${problems.join("; ")}. Correct them in medusa-config.ts.`,
  )
}
