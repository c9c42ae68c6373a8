import { CronExpressionParser } from "cron-parser"
import { z } from "zod"

// A message follows the variable's name, and never repeats the value, which may be a secret.

const PORT_MESSAGE = "must be a whole number from 1 to 65535"

export const port = z
  .string()
  .regex(/^\d+$/, PORT_MESSAGE)
  .transform(Number)
  .pipe(z.number(PORT_MESSAGE).min(1, PORT_MESSAGE).max(65535, PORT_MESSAGE))

/** A URL with one of the given schemes, such as `urlWith(["smtp", "smtps"], "must be …")`. */
export function urlWith(schemes: string[], message: string): z.ZodString {
  return z.string().refine((value) => schemes.includes(URL.parse(value)?.protocol.slice(0, -1) ?? ""), {
    message,
    abort: true,
  })
}

export const httpUrl = urlWith(["http", "https"], "must be an address that starts with http:// or https://")

/** An http(s) address with nothing after the port. It comes out without a trailing slash. */
export const origin = httpUrl
  .refine((value) => new URL(value).href === `${new URL(value).origin}/`, {
    message: "must have no path, query or password, as in https://shop.example.com",
  })
  .transform((value) => new URL(value).origin)

function isCron(expression: string): boolean {
  try {
    return [5, 6].includes(expression.split(/\s+/).length) && CronExpressionParser.parse(expression).hasNext()
  } catch {
    return false
  }
}

export const cron = z.string("must be text").trim().refine(isCron, "must be a cron expression, such as 0 1 * * *")

/** For `.superRefine()`: a feature is on or off, so a part of its variables is an error. */
export function allOrNone(...names: string[]): (values: Record<string, unknown>, context: z.RefinementCtx) => void {
  return (values, context) => {
    const given = names.find((name) => values[name] !== undefined)
    const missing = names.find((name) => values[name] === undefined)
    if (given && missing) {
      context.addIssue({ code: "custom", path: [missing], message: `must be set too, because ${given} is set` })
    }
  }
}
