import { escapeHtml } from "../../helpers/escape-html"

/** HTML that is safe to place as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

type Value = Markup | string | number | false | null | undefined | Value[]

function render(value: Value): string {
  if (Array.isArray(value)) return value.map(render).join("")
  if (value instanceof Markup) return value.source
  return value || value === 0 ? escapeHtml(String(value)) : ""
}

/** A template whose values are escaped, unless they are such templates themselves. */
export function markup(parts: TemplateStringsArray, ...values: Value[]): Markup {
  return new Markup(parts.map((part, index) => part.replace(/\n\s*/g, " ") + render(values[index])).join(""))
}

export function withLineBreaks(text: string): Markup[] {
  return text.split(/\r?\n/).map((line, index) => markup`${index > 0 && markup`<br>`}${line}`)
}

/** Mail programs lay out tables reliably, and little else. */
export function table(rows: Value, style = ""): Markup {
  return markup`<table role="presentation" width="100%" cellpadding="0" cellspacing="0" style="${style}">${rows}</table>`
}
