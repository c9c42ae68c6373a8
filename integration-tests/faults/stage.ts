import { fillSite } from "../../benchmarks/erpnext/catalogue"
import { createTempDir } from "../../scripts/lib/temp-dir"
import { listItem } from "../simulators/erpnext/listing"
import type { ErpnextSimulator } from "../simulators/erpnext/server"
import { startStripeSimulator } from "../simulators/stripe/server"
import { connectTo } from "../support/clients"
import { eventually } from "../support/eventually"
import { startRedis } from "../support/redis"
import { noSchedules, type Rig } from "../support/rig"
import { TASK_ROWS } from "../support/tasks"

export type Stage = Awaited<ReturnType<typeof setStage>>

/** Has no stock to keep, so the catalogue is the same however many orders there are. */
export const SERVICE = "SERVICE"

// The merchant's digest of alerts waits for up to an hour on purpose.
const UNFINISHED = `
  select 'task: ' || kind as left from (${TASK_ROWS}) task where kind <> 'merchant.alert_digest.due'
  union select 'run' from erpnext_run where status in ('queued', 'running')
  union select 'held ids' from erpnext_write
  union select 'failure: ' || message from erpnext_failure
  union select 'order' from "order" o left join erpnext_order_link l using (id)
    where o.deleted_at is null and l.submitted_at is null`

/** A fresh shop that is set up for a fresh ERPNext: one process, or a server and a worker with Redis. */
export async function setStage(
  rig: Rig,
  erpnext: ErpnextSimulator,
  { items = 0, withRedis = false, withStripe = false },
) {
  await rig.reset()
  erpnext.reset()
  fillSite(erpnext.site, items)
  listItem(erpnext.site, SERVICE, { price: 19.99, item: { is_stock_item: 0 } })

  const folder = createTempDir("redis")
  const redis = withRedis ? await startRedis(folder.path) : undefined
  const stripe = withStripe ? await startStripeSimulator() : undefined
  const env = { ...erpnext.env, ...stripe?.env, ...noSchedules(), REDIS_URL: redis?.url }
  const modes = withRedis ? ["server", "worker"] : ["shared"]
  const backends = await Promise.all(modes.map((mode) => rig.startBackend({ ...env, MEDUSA_WORKER_MODE: mode })))
  const api = await connectTo(backends[0].url)
  await api.admin("/erpnext/setup", {})
  if (stripe) stripe.webhooks.url = `${api.url}/hooks/payment/stripe_stripe`

  /** Runs a scheduled job now. A process in `server` mode has none. */
  const runJob = (name: string) => api.admin(`/workflows-executions/job-erpnext-${name}/run`, {})

  return {
    ...{ ...api, rig, erpnext, stripe, redis, backends, env, runJob },

    /** Until nothing is left to do. With `help`, failed records are retried without their pauses. */
    settle: ({ help = true } = {}) =>
      eventually(async () => {
        await erpnext.site.webhooks.delivered()
        const left = await rig.sql(UNFINISHED)
        if (!left.length) return
        if (help) {
          for (const { id } of await rig.sql("select id from erpnext_failure"))
            await api.admin(`/erpnext/failures/${id}/retry`, {})
        }
        throw new Error(`Still unfinished: ${left.map((row) => row.left).join("; ")}`)
      }, 300),

    async close() {
      await Promise.all(backends.map((backend) => backend.kill()))
      await redis?.server.stop()
      await stripe?.close()
      folder.remove()
    },
  }
}
