import { z } from "@medusajs/framework/zod"
import { escapeHtml } from "../../../helpers/escape-html"
import { type FieldRule, ORDER_VALUES, type OrderValue } from "../../../modules/erpnext/settings/field-rules"
import type { FieldKind } from "../../admin-api"
import { type DocField, optionsOf } from "../../client/meta"
import { shortened, withoutTags } from "../../client/plain-text"
import { isPhone } from "../../client/versions"

const KINDS: Record<string, FieldKind | undefined> = {
  ...{ Data: "text", Autocomplete: "text", Select: "select", Link: "link", Check: "check", Date: "date" },
  ...{ "Small Text": "lines", Text: "lines", "Long Text": "lines", "Text Editor": "lines" },
  ...{ Int: "integer", Float: "number", Currency: "number", Percent: "number" },
}

export const kindOf = ({ fieldtype }: DocField): FieldKind | undefined => KINDS[fieldtype]

export const isEmpty = (value: unknown): boolean => String(value ?? "").trim() === ""

export const isMetadata = ({ from }: FieldRule): boolean => from === "metadata" || from === "customer_metadata"

/** The order's values that can fit the field. Metadata can hold anything. */
export function sourcesFor(field: DocField): OrderValue[] {
  const kind = kindOf(field)
  const isText = kind === "text" || kind === "lines" || kind === "select" || kind === "link"
  return ORDER_VALUES.filter((from) => isText || isMetadata({ from }) || (kind === "date" && from === "order_date"))
}

/** `needs` completes "It needs …". */
export type Fitted = { value: string | number; needs?: undefined } | { value?: undefined; needs: string }

const FORMATS: Record<string, [needs: string, test: (text: string) => boolean] | undefined> = {
  Email: ["an email address", (text) => z.email().safeParse(text).success],
  Phone: ["a phone number", isPhone],
  URL: ["a web address", (text) => /^https?:\/\/[^\s"'<>]+$/.test(text) && URL.canParse(text)],
  Name: ["a person's name", (text) => /^[\p{L}\d_][\p{L}\d_'-]*( [\p{L}\d_][\p{L}\d_'-]*)*$/u.test(text)],
}

/** In characters, each of which can take four bytes. */
export const maxLengthOf = (field: DocField): number => field.length || (kindOf(field) === "lines" ? 10_000 : 140)

function fitText(field: DocField, text: string): Fitted {
  if (field.fieldtype === "Text Editor") return { value: escapeHtml(shortened(text, 10_000)).replace(/\r?\n/g, "<br>") }
  const isLine = kindOf(field) === "text"
  const value = shortened(withoutTags(isLine ? text.replace(/\s+/g, " ") : text), maxLengthOf(field))
  const [needs, test] = (isLine && FORMATS[field.options ?? ""]) || []
  return needs && !(value === text && test?.(text)) ? { needs } : { value }
}

function fitNumber(field: DocField, text: string): Fitted {
  const isWhole = kindOf(field) === "integer"
  const value = /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : NaN
  const fits = isWhole ? Number.isInteger(value) && Math.abs(value) < 2 ** 31 : Math.abs(value) < 1e12
  if (fits && !(field.non_negative && value < 0)) return { value }
  return { needs: `${isWhole ? "a whole number" : "a number"}${field.non_negative ? " that is not negative" : ""}` }
}

/** The value as ERPNext takes it for the field. Whether a link leads anywhere is left to the caller. */
export function fitValue(field: DocField, given: unknown): Fitted {
  if (typeof given === "object") return { needs: "a single value" }
  const text = String(given).trim()
  switch (kindOf(field)) {
    case "check":
      if (/^(1|true|yes|on)$/i.test(text)) return { value: 1 }
      return /^(0|false|no|off)$/i.test(text) ? { value: 0 } : { needs: "yes or no" }
    case "integer":
    case "number":
      return fitNumber(field, text)
    case "date":
      return z.iso.date().safeParse(text).success ? { value: text } : { needs: "a date such as 2030-12-31" }
    case "select": {
      const value = optionsOf(field).find((option) => option.toLowerCase() === text.toLowerCase())
      return value ? { value } : { needs: `one of: ${optionsOf(field).join(", ")}` }
    }
    case "link":
      return { value: text }
    default:
      return fitText(field, text)
  }
}
