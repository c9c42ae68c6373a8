import { Modules } from "@medusajs/framework/utils"
import loadMedusa from "@medusajs/medusa/loaders/index"
import express from "express"
import { authorise, silentOrder } from "../http/erpnext-orders/buying"

// A program that runs in the built backend's folder. No event announces what it does, so all of it waits for the sweep.

const UNIT_CENTS = 2380

/** Every third order is paid and shipped. */
async function place(container, count: number, variant_sku: string) {
  const orders = container.resolve(Modules.ORDER)
  for (let index = 0; index < count; index++) {
    const quantity = 1 + (index % 5)
    const line = { title: "Parcel", variant_sku, quantity, unit_price: 20, tax_lines: [{ code: "vat", rate: 19 }] }
    const order = await silentOrder({ container } as never, { email: `buyer${index % 150}@example.com`, items: [line] })
    if (index % 3) continue
    const { id } = await authorise({ container } as never, { id: order.id, total: (UNIT_CENTS * quantity + 490) / 100 })
    await container.resolve(Modules.PAYMENT).capturePayment({ payment_id: id })
    const parcel = { order_id: order.id, items: [{ id: order.items[0].id, quantity }] }
    await orders.registerFulfillment(parcel)
    await orders.registerShipment(parcel)
  }
}

/** In turn, a paid order has a unit returned and refunded, an amount refunded, or both. */
async function undo(container) {
  const orders = container.resolve(Modules.ORDER)
  const fields = ["id", "display_id", "items.id", "payment_collections.payments.id"]
  const { data } = await container.resolve("query").graph({ entity: "order", fields })
  const paid = data.filter((order) => order.payment_collections.length).sort((a, b) => a.display_id - b.display_id)
  for (const [index, { id: order_id, items, payment_collections }] of paid.entries()) {
    const refund = (amount: number) =>
      container.resolve(Modules.PAYMENT).refundPayment({ payment_id: payment_collections[0].payments[0].id, amount })
    if (index % 3 !== 1) {
      const one = [{ id: items[0].id, quantity: 1 }]
      const { id: return_id } = await orders.createReturn({ order_id, items: one })
      await orders.receiveReturn({ return_id, items: one })
      await refund(UNIT_CENTS / 100)
    }
    if (index % 3 === 0) continue
    await refund(3)
    const actions = [{ order_id, action: "CREDIT_LINE_ADD", amount: 3, reference: "refund", reference_id: order_id }]
    await orders.confirmOrderChange(
      (await orders.createOrderChange({ order_id, change_type: "credit_line", actions })).id,
    )
  }
}

async function main([task, count, sku]: string[]) {
  const { container } = await loadMedusa({
    directory: process.cwd(),
    expressApp: express(),
    skipLoadingEntryPoints: true,
  })
  await (task === "place" ? place(container, Number(count), sku) : undo(container))
}

void main(process.argv.slice(2)).then(() => process.exit(0))
