import type { InferTypeOf } from "@medusajs/framework/types"
import { MedusaService } from "@medusajs/framework/utils"
import { CardPayment } from "./models/card-payment"
import { PaymentSetting } from "./models/payment-setting"

export type PaymentSettings = InferTypeOf<typeof PaymentSetting>
export type CardRecord = InferTypeOf<typeof CardPayment>

const id = "settings"

export default class PaymentsModuleService extends MedusaService({ PaymentSetting, CardPayment }) {
  async getSettings(): Promise<PaymentSettings> {
    const [row] = await this.listPaymentSettings({ id })
    // Of two simultaneous first reads, the second finds the row there.
    return row ?? this.createPaymentSettings({ id }).catch(() => this.retrievePaymentSetting(id))
  }

  async changeSettings(changes: Partial<PaymentSettings>): Promise<void> {
    await this.getSettings()
    await this.updatePaymentSettings({ ...changes, id })
  }

  async findCardRecord(
    filter: { id: string } | { payment_collection_id: string } | { order_id: string },
  ): Promise<CardRecord | undefined> {
    const [row] = await this.listCardPayments(filter, { order: { created_at: "DESC" }, take: 1 })
    return row
  }

  async saveCardRecord(record: Partial<CardRecord> & { id: string }): Promise<void> {
    const isKnown = await this.findCardRecord({ id: record.id })
    await (isKnown ? this.updateCardPayments(record) : this.createCardPayments(record))
  }
}
