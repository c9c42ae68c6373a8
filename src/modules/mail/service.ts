import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import type { Context, InferTypeOf } from "@medusajs/framework/types"
import { InjectManager, MedusaContext, MedusaService } from "@medusajs/framework/utils"
import { resolveOptions, type SuiteOptions } from "../merchant-suite/options"
import { MailValue } from "./models/mail-value"
import { MerchantAlert } from "./models/merchant-alert"
import { QueuedMail } from "./models/queued-mail"

export type StoredMail = InferTypeOf<typeof QueuedMail>
export type StoredAlert = InferTypeOf<typeof MerchantAlert>
type NewMail = Pick<StoredMail, "id" | "status" | "to" | "template" | "letter">
type Db = Context<EntityManager>

/** When order mail was switched on. Older orders get none. */
const SINCE = "order_mail_since"

export default class MailModuleService extends MedusaService({ QueuedMail, MerchantAlert, MailValue }) {
  protected readonly sendsOrderMail_: boolean

  constructor(container: Record<string, unknown>, options?: SuiteOptions) {
    super(container, options)
    this.sendsOrderMail_ = resolveOptions(options).features.orderMail
  }

  __hooks = {
    // Forgetting the moment spares the orders of a time without order mail a late confirmation.
    onApplicationStart: async (): Promise<void> => {
      await (this.sendsOrderMail_ ? this.getOrderMailSince() : this.deleteMailValues(SINCE))
    },
  }

  async getOrderMailSince(): Promise<Date> {
    const stored = await this.getValue<string>(SINCE)
    if (stored) return new Date(stored)
    const now = new Date()
    await this.setValue(SINCE, now)
    return now
  }

  async getValue<Value>(id: string): Promise<Value | undefined> {
    const [row] = await this.listMailValues({ id })
    return (row && JSON.parse(row.json)) ?? undefined
  }

  // The next methods are single statements, because several workers may write one row at the same moment.

  @InjectManager()
  async setValue(id: string, value: unknown, @MedusaContext() context: Db = {}): Promise<void> {
    const row = { id, json: JSON.stringify(value ?? null), updated_at: new Date() }
    await context.manager!.getKnex()("merchant_suite_mail_value").insert(row).onConflict("id").merge()
  }

  /** Leaves out those that are there already. */
  @InjectManager()
  async addMails(mails: NewMail[], @MedusaContext() context: Db = {}): Promise<void> {
    await context.manager!.getKnex()("merchant_suite_queued_mail").insert(mails).onConflict("id").ignore()
  }

  /** Leaves out those that are there already. */
  @InjectManager()
  async addAlerts(
    alerts: Pick<StoredAlert, "id" | "message" | "path">[],
    @MedusaContext() context: Db = {},
  ): Promise<void> {
    await context.manager!.getKnex()("merchant_suite_alert").insert(alerts).onConflict("id").ignore()
  }
}
