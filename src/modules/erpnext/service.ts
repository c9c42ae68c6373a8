import type { Context, InferTypeOf } from "@medusajs/framework/types"
import {
  InjectManager,
  InjectTransactionManager,
  MedusaContext,
  MedusaError,
  MedusaService,
} from "@medusajs/framework/utils"
import { ErpnextClient } from "../../erpnext/client/client"
import { isSigned } from "../../erpnext/client/signature"
import { type ErpnextSettings, SETTING_KEYS, settingsSchema } from "../../erpnext/registries/settings"
import { ErpnextFailure } from "./models/failure"
import { ErpnextHint } from "./models/hint"
import { ErpnextItemLink } from "./models/item-link"
import { ErpnextReference } from "./models/reference"
import { ErpnextRun } from "./models/run"
import { ErpnextValue } from "./models/value"
import { ErpnextWrite } from "./models/write"
import { type Connection, type ErpnextOptions, toConnection } from "./options"

export type Failure = InferTypeOf<typeof ErpnextFailure>
export type Hint = InferTypeOf<typeof ErpnextHint>
export type ItemLink = InferTypeOf<typeof ErpnextItemLink>
export type NewItemLink = Omit<ItemLink, "id" | "synced_at" | "created_at" | "updated_at" | "deleted_at">
export type Run = InferTypeOf<typeof ErpnextRun>

const SETTING = "setting:"

export default class ErpnextModuleService extends MedusaService({
  ErpnextFailure,
  ErpnextHint,
  ErpnextItemLink,
  ErpnextReference,
  ErpnextRun,
  ErpnextValue,
  ErpnextWrite,
}) {
  protected readonly connection_: Connection | null
  protected readonly client_: ErpnextClient | null

  constructor(container: Record<string, unknown>, options: ErpnextOptions = {}) {
    super(container, options)
    this.connection_ = toConnection(options)
    this.client_ = this.connection_ && new ErpnextClient(this.connection_)
  }

  async isConfigured(): Promise<boolean> {
    return this.connection_ !== null
  }

  /** Holds secrets: never return it from a step or a route. */
  async getConnection(): Promise<Connection> {
    if (!this.connection_) throw switchedOff()
    return this.connection_
  }

  async getClient(): Promise<ErpnextClient> {
    if (!this.client_) throw switchedOff()
    return this.client_
  }

  async isSigned(body: Buffer, signature: unknown): Promise<boolean> {
    return this.connection_ !== null && isSigned(body, signature, this.connection_.webhookSecret)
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

  async readItemLinks(listing: string[]): Promise<ItemLink[]> {
    return this.listErpnextItemLinks({ listing })
  }

  @InjectManager()
  async replaceItemLinks(
    listings: string[],
    links: NewItemLink[],
    synced_at: Date,
    @MedusaContext() context: Context = {},
  ): Promise<void> {
    await this.replaceItemLinks_(
      listings,
      links.map((link) => ({ ...link, synced_at })),
      context,
    )
  }

  @InjectTransactionManager()
  protected async replaceItemLinks_(
    listing: string[],
    links: (NewItemLink & { synced_at: Date })[],
    @MedusaContext() context: Context = {},
  ): Promise<void> {
    const old = listing.length ? await this.listErpnextItemLinks({ listing }, { select: ["id"] }, context) : []
    if (old.length)
      await this.deleteErpnextItemLinks(
        old.map(({ id }) => id),
        context,
      )
    if (links.length) await this.createErpnextItemLinks(links, context)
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
