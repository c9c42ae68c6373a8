import { DateTime } from "luxon"
import { Disk } from "./disk"
import { FrappeError, notFound } from "./errors"
import { insertDoc, updateDoc } from "./save"
import { removeDoc, renameDoc } from "./remove"
import { Table } from "./table"
import { type Doc, type Doctype, fold, type Method, type Plugin, type Values } from "./types"
import { Webhooks } from "./webhooks"

export const API_USER = "connector@example.com"
const VERSION_15 = "15.71.1"

/** A Frappe site's data. Tests change it through these methods, which validate and fire webhooks as the desk would. */
export class Site {
  timeZone = "Europe/Berlin"
  /** Moves the site's clock. */
  clockOffsetMs = 0
  /** ERPNext's version, such as "16.0.0". A major version of 16 brings that version's differences. */
  version = VERSION_15
  /** A hosted site's request time for the day, in microseconds. Nothing uses it up but a test. */
  allowance: { limit: number; remaining: number } | null = null
  /** How many requests would have kept a web worker busy for ever. */
  stuckWorkers = 0
  /** That of the request being served. */
  language = "en"
  isImporting = false
  /** What the API user may not do, as in "Item Price:read". */
  readonly denied = new Set<string>()
  /** By path, such as /files/mug.png. */
  readonly files = new Disk()
  readonly webhooks = new Webhooks(this)
  readonly doctypes = new Map<string, Doctype>()
  readonly methods = new Map<string, Method>()
  readonly series = new Map<string, number>()
  private readonly tables = new Map<string, Table>()
  private undo: (() => void)[] | null = null
  private ticks = 0

  constructor(private readonly plugins: Plugin[]) {
    this.reset()
  }

  /** Back to a new site. */
  reset(): void {
    for (const store of [this.denied, this.files, this.doctypes, this.series, this.tables]) store.clear()
    Object.assign(this, { clockOffsetMs: 0, version: VERSION_15, allowance: null, stuckWorkers: 0 })
    this.webhooks.reset()
    for (const { doctypes = [], methods = {} } of this.plugins) {
      for (const doctype of doctypes) this.doctypes.set(doctype.name, { ...doctype, fields: { ...doctype.fields } })
      for (const [path, method] of Object.entries(methods)) this.methods.set(path, method)
    }
    for (const plugin of this.plugins) plugin.install?.(this)
  }

  get isVersion16(): boolean {
    return Number.parseInt(this.version) >= 16
  }

  meta(doctype: string): Doctype {
    return this.doctypes.get(doctype) ?? notFound("DocType", doctype)
  }

  table(doctype: string): Table {
    if (!this.tables.has(doctype)) this.tables.set(this.meta(doctype).name, new Table())
    return this.tables.get(doctype)!
  }

  /** The stored document: read it, and change it only through `update` or `set`. */
  get(doctype: string, name: unknown): Doc {
    return this.table(doctype).get(name) ?? notFound(doctype, name)
  }

  find(doctype: string, equal: Values = {}): Doc[] {
    const [first, ...rest] = Object.entries(equal)
    const docs = first ? this.table(doctype).where(first[0], [first[1]]) : this.table(doctype).all()
    return docs.filter((doc) => rest.every(([field, value]) => fold(doc[field]) === fold(value)))
  }

  insert(doctype: string, values: Values): Doc {
    return this.transaction(() => insertDoc(this, this.meta(doctype), values))
  }

  /** `docstatus: 1` submits and `docstatus: 2` cancels. */
  update(doctype: string, name: unknown, changes: Values): Doc {
    return this.transaction(() => updateDoc(this, this.meta(doctype), this.get(doctype, name), changes))
  }

  remove(doctype: string, name: unknown): void {
    this.transaction(() => removeDoc(this, this.meta(doctype), this.get(doctype, name)))
  }

  rename(doctype: string, name: unknown, newName: string): void {
    this.transaction(() => renameDoc(this, this.meta(doctype), this.get(doctype, name), newName))
  }

  /** Frappe's db_set: no validation, and no webhook unless `event` names one. */
  set(doctype: string, name: unknown, values: Values, { bump = true, event = "" } = {}): Doc {
    const doc = { ...this.get(doctype, name), ...(bump && { modified: this.timestamp() }), ...values }
    this.put(doctype, doc.name, doc)
    if (event) this.transaction(() => this.webhooks.fire(doctype, event, doc))
    return doc
  }

  put(doctype: string, name: string, doc: Doc | undefined): void {
    const table = this.table(doctype)
    const before = table.get(name)
    this.undo?.push(() => table.put(name, before))
    table.put(name, doc)
  }

  /** A failure undoes the writes, and webhooks leave only after a success. */
  transaction<Result>(work: () => Result): Result {
    if (this.undo) return work()
    const undo: (() => void)[] = (this.undo = [])
    try {
      const result = work()
      this.webhooks.commit()
      return result
    } catch (error) {
      for (const step of undo.reverse()) step()
      this.webhooks.rollBack()
      throw error
    } finally {
      this.undo = null
    }
  }

  /** The next name of a series, as in `nextName("WEB-ITM-", 4)`. */
  nextName(prefix: string, digits = 5): string {
    const last = this.series.get(prefix) ?? 0
    this.undo?.push(() => this.series.set(prefix, last))
    this.series.set(prefix, last + 1)
    return prefix + String(last + 1).padStart(digits, "0")
  }

  assertAllowed(doctype: string, right: string): void {
    if (!this.denied.has(`${doctype}:${right}`)) return
    const message = `User <strong>${API_USER}</strong> does not have doctype access via role permission for document <strong>${doctype}</strong>`
    throw new FrappeError(403, "PermissionError", message)
  }

  now(): DateTime {
    return DateTime.fromMillis(Date.now() + this.clockOffsetMs, { zone: this.timeZone })
  }

  today(days = 0): string {
    return this.now().plus({ days }).toISODate()!
  }

  timestamp(): string {
    return this.now().toSQL({ includeOffset: false }) + String(this.ticks++ % 1000).padStart(3, "0")
  }
}
