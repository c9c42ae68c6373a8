import type { ExecArgs } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { toWriteTask, type Write } from "../erpnext/catalogue/write-back/queue-writes"
import { RETRIED_BY } from "../erpnext/failures"
import { nextRun } from "../erpnext/runs/queue-run"
import { ALL, hookEvent, TASKS } from "../erpnext/tasks"
import { chunks } from "../helpers/lists"
import { queueOf } from "../queue/queue"
import type { QueueTask } from "../queue/types"

type StoredHint = { doctype: string; name: string; action: "saved" | "trashed"; data: { item_code?: string } }

/** Release 1 kept waiting work in tables of its own. Repeating this adds nothing twice, and the tables go last. */
export default async function moveErpnextWorkToQueue({ container }: ExecArgs): Promise<void> {
  const knex = container.resolve(ContainerRegistrationKeys.PG_CONNECTION)
  if (!(await knex.schema.hasTable("erpnext_hint"))) return
  const add = async (kind: string, tasks: QueueTask[], at = new Date()): Promise<void> => {
    for (const some of chunks(tasks, 1000)) await queueOf(container).store.postpone(kind, some, at)
  }
  const due = async (table: string): Promise<QueueTask[]> => knex(table).whereNotNull("due_at").select("id as key")

  const hints: StoredHint[] = await knex("erpnext_hint").orderBy("id")
  for (const [kind, some] of Map.groupBy(hints, (hint) => hookEvent(hint.doctype, hint.action)))
    await add(
      kind,
      some.map(({ doctype, name, data }) => ({ key: name, data: { doctype, name, item_code: data.item_code } })),
    )
  const writes: Write[] = await knex("erpnext_write").where({ refused: false }).select("doctype", "docname", "values")
  await add(TASKS.WRITE, writes.map(toWriteTask))
  await add(TASKS.SEND_ORDER, await due("erpnext_order_link"))
  await add(TASKS.QUOTE, await due("erpnext_quote"))
  if (await nextRun(container)) await add(TASKS.RUN, [{ key: ALL }])
  for (const { kind, key, retry_at } of await knex("erpnext_failure").whereNotNull("retry_at")) {
    const task = RETRIED_BY[kind]
    if (task) await add(task, [{ key }], retry_at)
  }

  await knex.transaction(async (transaction) => {
    await transaction("erpnext_write").where({ refused: false }).delete()
    await transaction.raw("alter table erpnext_write drop column refused")
    await transaction.raw("alter table erpnext_order_link drop column due_at")
    await transaction.raw("alter table erpnext_quote drop column due_at")
    await transaction.schema.dropTable("erpnext_hint")
  })
}
