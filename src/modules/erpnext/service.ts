import { hash, randomUUID } from "node:crypto"
import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import type { Context, InferTypeOf } from "@medusajs/framework/types"
import { InjectManager, MedusaContext, MedusaError, MedusaService } from "@medusajs/framework/utils"
import { chunks } from "../../helpers/lists"
import { resolveOptions, type SuiteOptions } from "../merchant-suite/options"
import { ErpnextFailure } from "./models/failure"
import { ErpnextFinding } from "./models/finding"
import { ErpnextItemLink } from "./models/item-link"
import { ErpnextReference } from "./models/reference"
import { ErpnextRun } from "./models/run"
import { ErpnextSalesUnit } from "./models/sales-unit"
import { ErpnextValue } from "./models/value"
import { ErpnextWrite } from "./models/write"
import { type Connection, toConnection } from "./options"
import { type ErpnextSettings, SETTING_KEYS, settingsSchema } from "./settings"

export type Failure = InferTypeOf<typeof ErpnextFailure>
export type ItemLink = InferTypeOf<typeof ErpnextItemLink>
export type NewItemLink = Omit<ItemLink, "id" | "synced_at" | "created_at" | "updated_at" | "deleted_at">
export type HeldWrite = InferTypeOf<typeof ErpnextWrite>
export type Finding = InferTypeOf<typeof ErpnextFinding>
export type NewFinding = Omit<Finding, "id" | "created_at" | "updated_at" | "deleted_at">
export type Picture = Pick<
  InferTypeOf<typeof ErpnextReference>,
  "id" | "key" | "target" | "source_version" | "created_at"
>
export type Run = InferTypeOf<typeof ErpnextRun>

const SETTING = "setting:"
const ROWS_AT_ONCE = 1000
const LINK_COLUMNS = Object.keys(ErpnextItemLink.schema).filter((name) => !/^(created|updated|deleted)_at$/.test(name))

export default class ErpnextModuleService extends MedusaService({
  ErpnextFailure,
  ErpnextFinding,
  ErpnextItemLink,
  ErpnextReference,
  ErpnextRun,
  ErpnextSalesUnit,
  ErpnextValue,
  ErpnextWrite,
}) {
  protected readonly connection_: Connection | null

  constructor(container: Record<string, unknown>, options?: SuiteOptions) {
    super(container, options)
    const { features, erpnext, backendUrl } = resolveOptions(options)
    this.connection_ = features.erpnext ? toConnection(erpnext, backendUrl) : null
  }

  async isConfigured(): Promise<boolean> {
    return this.connection_ !== null
  }

  /** Holds secrets: never return it from a step or a route. */
  async getConnection(): Promise<Connection> {
    if (!this.connection_) throw switchedOff()
    return this.connection_
  }

  /** When set-up first reached ERPNext. Null before that, and while the connector is off. */
  async getConnectedAt(): Promise<Date | null> {
    const time = this.connection_ && (await this.getValue<string>("connected_at"))
    return time ? new Date(time) : null
  }

  async getSettings(): Promise<ErpnextSettings> {
    const rows = await this.listErpnextValues({ id: SETTING_KEYS.map((key) => SETTING + key) })
    return settingsSchema.parse(
      Object.fromEntries(rows.map((row) => [row.id.slice(SETTING.length), JSON.parse(row.json)])),
    )
  }

  async saveSettings(changes: Partial<ErpnextSettings>): Promise<void> {
    for (const [key, value] of Object.entries(changes)) await this.setValue(SETTING + key, value)
  }

  // The next methods handle a row for every item of a run. Plain rows cost a fraction of the ORM's entities and events.

  @InjectManager()
  async readItemLinks(listings: string[], @MedusaContext() context: Context<EntityManager> = {}): Promise<ItemLink[]> {
    const knex = context.manager!.getKnex()
    const found = knex("erpnext_item_link")
      .select(LINK_COLUMNS)
      .whereRaw("listing = any(?)", [listings])
      .whereNull("deleted_at")
    // The driver reads one JSON value several times faster than as many rows with arrays and dates.
    const [{ rows }] = await knex
      .select<{ rows: ItemLink[] | null }[]>(knex.raw("json_agg(link) as rows"))
      .from(found.as("link"))
    return (rows ?? []).map((row) => ({ ...row, synced_at: new Date(row.synced_at) }))
  }

  @InjectManager()
  async replaceItemLinks(
    listings: string[],
    links: NewItemLink[],
    synced_at: Date,
    @MedusaContext() context: Context<EntityManager> = {},
  ): Promise<void> {
    const rows = links.map((link) => ({ ...link, id: `erpitem_${randomUUID()}`, synced_at }))
    await context.manager!.getKnex().transaction(async (knex) => {
      await knex("erpnext_item_link").whereIn("listing", listings).whereNull("deleted_at").delete()
      for (const some of chunks(rows, ROWS_AT_ONCE)) await knex("erpnext_item_link").insert(some)
    })
  }

  /** Oldest first. A crash of an earlier release could leave two for one path. */
  @InjectManager()
  async readPictures(paths: string[], @MedusaContext() context: Context<EntityManager> = {}): Promise<Picture[]> {
    const references = context.manager!.getKnex()("erpnext_reference")
    return references
      .select("id", "key", "target", "source_version", "created_at")
      .where({ kind: "picture", deleted_at: null })
      .whereRaw("key = any(?)", [paths])
      .orderBy("created_at")
  }

  @InjectManager()
  async savePicture(
    key: string,
    target: string,
    source_version: string,
    @MedusaContext() context: Context<EntityManager> = {},
  ): Promise<void> {
    const knex = context.manager!.getKnex()
    await knex("erpnext_reference")
      .with("earlier", knex("erpnext_reference").where({ kind: "picture", key }).delete())
      .insert({ id: `erpref_${randomUUID()}`, kind: "picture", key, target, source_version })
  }

  /** Writes only what differs. An entry's id follows from its content, so simultaneous checks leave no doubles. */
  @InjectManager()
  async replaceFindings(
    kind: string,
    findings: NewFinding[],
    scopes?: string[],
    @MedusaContext() context: Context<EntityManager> = {},
  ): Promise<void> {
    const knex = context.manager!.getKnex()
    const within = knex("erpnext_finding").where({ kind })
    const stored = new Set<string>(await (scopes ? within.whereRaw("scope = any(?)", [scopes]) : within).pluck("id"))
    const rows = findings.map((row) => ({ ...row, id: `erpfind_${hash("sha1", JSON.stringify(row))}` }))
    const fresh = rows.filter(({ id }) => !stored.has(id))
    for (const { id } of rows) stored.delete(id)
    for (const some of chunks(fresh, ROWS_AT_ONCE)) await knex("erpnext_finding").insert(some).onConflict("id").ignore()
    if (stored.size)
      await knex("erpnext_finding")
        .whereRaw("id = any(?)", [[...stored]])
        .delete()
  }

  @InjectManager()
  async countFindings(@MedusaContext() context: Context<EntityManager> = {}): Promise<Record<string, number>> {
    const findings = context.manager!.getKnex()("erpnext_finding")
    const rows = await findings.select("kind").count<{ kind: string; count: string }[]>().groupBy("kind")
    return Object.fromEntries(rows.map(({ kind, count }) => [kind, Number(count)]))
  }

  async getValue<Value>(id: string): Promise<Value | null> {
    const [row] = await this.listErpnextValues({ id })
    return row ? JSON.parse(row.json) : null
  }

  async setValue(id: string, value: unknown): Promise<void> {
    const row = { id, json: JSON.stringify(value ?? null) }
    const [stored] = await this.listErpnextValues({ id })
    if (stored?.json === row.json) return
    // Of two simultaneous first writes, the second finds the row there.
    await (stored
      ? this.updateErpnextValues(row)
      : this.createErpnextValues(row).catch(() => this.updateErpnextValues(row)))
  }
}

function switchedOff(): MedusaError {
  return new MedusaError(
    MedusaError.Types.NOT_ALLOWED,
    "ERPNext is not connected. Set ERPNEXT_URL, ERPNEXT_API_KEY, ERPNEXT_API_SECRET and ERPNEXT_WEBHOOK_SECRET, then restart.",
  )
}
