import type { Rig } from "../../integration-tests/support/rig"

const DAY_AGO = "now() - interval '1 day'"
const RAW = `'{"value": "20", "precision": 20}'`

/** Only the rows that the sweeps and look-ups search: each order is paid and in ERPNext, and every tenth is refunded. */
export async function addPastOrders({ sql }: Rig, count: number): Promise<void> {
  const each = `from generate_series(1, ${count}) n`
  const state = `jsonb_build_object('docstatus', 1, 'documents', jsonb_build_array(
    jsonb_build_object('doctype', 'Sales Order', 'name', 'SO-' || n), jsonb_build_object('doctype', 'Delivery Note', 'name', 'DN-' || n)))`
  const movement = `(id, payment_id, amount, raw_amount, created_at) select 'past_' || n, 'pay_' || n, 20, ${RAW}, ${DAY_AGO} ${each}`
  await sql(`
    insert into "order" (id, currency_code, created_at, updated_at) select 'order_' || n, 'eur', ${DAY_AGO}, ${DAY_AGO} ${each};
    insert into erpnext_order_link (id, sales_order, state, submitted_at) select 'order_' || n, 'SO-' || n, ${state}, ${DAY_AGO} ${each};
    insert into payment_collection (id, currency_code, amount, raw_amount) select 'pay_col_' || n, 'eur', 20, ${RAW} ${each};
    insert into payment (id, payment_collection_id, payment_session_id, provider_id, currency_code, amount, raw_amount)
      select 'pay_' || n, 'pay_col_' || n, 'payses_' || n, 'pp_system_default', 'eur', 20, ${RAW} ${each};
    insert into capture ${movement};
    insert into refund ${movement} where n % 10 = 0`)
}
