import { Modules } from "@medusajs/framework/utils"
import loadMedusa from "@medusajs/medusa/loaders/index"
import express from "express"
import { authorise, silentOrder } from "../http/erpnext-orders/buying"

// A program that runs in the built backend's folder. No event announces its orders, so all of them wait for the sweep.

async function place(count: number, variant_sku: string) {
  const { container } = await loadMedusa({
    directory: process.cwd(),
    expressApp: express(),
    skipLoadingEntryPoints: true,
  })
  for (let index = 0; index < count; index++) {
    const quantity = 1 + (index % 5)
    const line = { title: "Service", variant_sku, quantity, unit_price: 20, tax_lines: [{ code: "vat", rate: 19 }] }
    const order = await silentOrder({ container } as never, { email: `buyer${index % 150}@example.com`, items: [line] })
    if (index % 3) continue
    const { id } = await authorise({ container } as never, { id: order.id, total: (2380 * quantity + 490) / 100 })
    await container.resolve(Modules.PAYMENT).capturePayment({ payment_id: id })
  }
}

void place(Number(process.argv[2]), process.argv[3]).then(() => process.exit(0))
