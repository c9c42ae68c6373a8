import { createHmac } from "node:crypto"
import { setTimeout as pause } from "node:timers/promises"
import type { Site } from "./site"
import { type Doc, rowsOf } from "./types"

export type Delivery = { webhook: string; body: string; status: number | null }

const FIELD = /\{\{\s*doc\.(?:get\("(\w+)"\)|(\w+))\s*(\|\s*tojson\s*)?\}\}/g

/** As Python's json.dumps writes it. */
function toPythonJson(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/,\n\s*/g, ", ")
    .replace(/\n\s*/g, "")
    .replace(/[\u007f-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`)
}

/** Null when the template does not come out as JSON, which drops the delivery. */
export function renderBody(template: string, doc: Doc): string | null {
  const text = template.replace(FIELD, (_, key: string, field: string, asJson: string) =>
    asJson ? JSON.stringify(doc[key ?? field] ?? null) : String(doc[key ?? field] ?? "None"),
  )
  try {
    return toPythonJson(JSON.parse(text || "{}"))
  } catch {
    return null
  }
}

export const sign = (body: string, secret: string): string => createHmac("sha256", secret).update(body).digest("base64")

/** Understands `doc.field`, `doc.get("field")` and `doc.get_doc_before_save()`, with `and`, `or`, `not` and brackets. */
function meets(condition: unknown, doc: Doc, before: Doc | undefined): boolean {
  let text = String(condition || 1)
    .replace(/doc\.get_doc_before_save\(\)(?:\.get\("(\w+)"\))?/g, (_, field) => bit(field ? before?.[field] : before))
    .replace(/doc\.(?:get\("(\w+)"\)|(\w+))/g, (_, key, field) => bit(doc[key ?? field]))
  const flat = (terms: string): string =>
    bit(terms.split(" or ").some((all) => all.split(" and ").every((one) => /^(1|not 0)$/.test(one.trim()))))
  if (!/^([01() ]|and|or|not)+$/.test(text))
    throw new Error(`The simulator cannot evaluate the webhook condition ${condition}`)
  while (/\(.*\)/.test(text)) text = text.replace(/\(([^()]*)\)/, (_, terms) => flat(terms))
  return flat(text) === "1"
}

const bit = (value: unknown): string => (value ? "1" : "0")

export class Webhooks {
  /** While true, webhooks are lost, as on a site whose worker is down. */
  lost = false
  readonly deliveries: Delivery[] = []
  private pending: { webhook: Doc; body: string }[] = []
  private queue: Promise<void> = Promise.resolve()

  constructor(private readonly site: Site) {}

  reset(): void {
    this.lost = false
    this.deliveries.length = 0
  }

  fire(doctype: string, event: string, doc: Doc, before?: Doc): void {
    if (this.lost) return
    for (const webhook of this.site.find("Webhook", {
      webhook_doctype: doctype,
      webhook_docevent: event,
      enabled: 1,
    })) {
      const body = meets(webhook.condition, doc, before) && renderBody(String(webhook.webhook_json ?? ""), doc)
      if (body) this.pending.push({ webhook, body })
    }
  }

  commit(): void {
    for (const { webhook, body } of this.pending.splice(0))
      this.queue = this.queue.then(() => this.deliver(webhook, body))
  }

  rollBack(): void {
    this.pending = []
  }

  /** Resolves when every webhook so far has been answered or given up. */
  delivered(): Promise<void> {
    return this.queue
  }

  /** Three tries, like Frappe, but with shorter pauses. */
  private async deliver(webhook: Doc, body: string): Promise<void> {
    const headers = Object.fromEntries(rowsOf(webhook, "webhook_headers").map((row) => [row.key, row.value]))
    if (webhook.enable_security) headers["X-Frappe-Webhook-Signature"] = sign(body, String(webhook.secret))
    for (const delay of [0, 20, 80]) {
      await pause(delay)
      // Bytes, because fetch would give text a Content-Type.
      const request = { method: "POST", headers, body: Buffer.from(body), signal: AbortSignal.timeout(5000) }
      const response = await fetch(String(webhook.request_url), request).catch(() => null)
      await response?.body?.cancel()
      this.deliveries.push({ webhook: webhook.name, body, status: response?.status ?? null })
      if (response?.ok) return
    }
  }
}
