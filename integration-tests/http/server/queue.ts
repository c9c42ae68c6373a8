import { ModulesSdkUtils } from "@medusajs/framework/utils"
import { QUEUE_SCHEMA } from "../../../src/queue/open-boss"
import { queueOf } from "../../../src/queue/queue"
import { TaskStore } from "../../../src/queue/task-store"
import { Worker } from "../../../src/queue/worker"
import { until } from "../../support/eventually"
import { allTasks } from "../../support/tasks"
import { unique } from "../erpnext-orders/shop"

export function queueSuite(getContainer) {
  const knex = () => getContainer().resolve("__pg_connection__")
  const store = () => queueOf(getContainer()).store
  const waiting = async () => (await allTasks(getContainer())).filter((task) => task.kind === kind)
  let kind: string
  beforeEach(() => void (kind = unique("test.task")))

  /** A worker as another process has one. */
  function workerWith(handle, more = {}) {
    const worker = new Worker(
      getContainer(),
      store(),
      new Map([[kind, { handle: (_, ...rest) => handle(...rest), ...more }]]),
    )
    return { wake: () => worker.wake(kind), stop: () => worker.stop() }
  }

  it("merges repeats of a waiting task, which keeps the newest data", async () => {
    await Promise.all([1, 2, 3].map(() => store().add(kind, [{ key: "a", data: 1 }, { key: "b" }, { key: "b" }])))
    await store().add(kind, [{ key: "a", data: 2 }])
    const handle = jest.fn()
    await workerWith(handle, { batchSize: 10 }).wake()
    expect(handle.mock.calls.map(([tasks]) => tasks)).toEqual([
      expect.arrayContaining([{ key: "a", data: 2 }, { key: "b" }]),
    ])
    expect([handle.mock.calls[0][0].length, await waiting()]).toEqual([2, []])
  })

  it("takes any text as a key", async () => {
    const keys = ['O\'Brien "1" ? $1 \\', "茶碗 {a,b}", "x".repeat(255)]
    await store().add(
      kind,
      keys.map((key) => ({ key })),
    )
    await store().add(
      kind,
      keys.map((key) => ({ key })),
    )
    expect((await store().list(kind, { keys })).map(({ key }) => key).sort()).toEqual(keys.toSorted())
  })

  it("shares the work between workers, and keeps a key's next task from them until its last has ended", async () => {
    const [log, hold] = [[], Promise.withResolvers<void>()]
    await store().add(kind, [{ key: "a" }])
    const first = workerWith(async ([{ key }]) => log.push(`first: ${key}`) === 1 && (await hold.promise)).wake()
    await until(() => log.length)
    await store().add(kind, [{ key: "a" }, { key: "b" }])
    await workerWith(async ([{ key }]) => log.push(`second: ${key}`)).wake()
    expect(log).toEqual(["first: a", "second: b"])
    hold.resolve()
    await first
    expect(log.slice(2)).toEqual(["first: a"])
  })

  it("retries after growing pauses, reports the fault and the recovery, and lets the rest wait meanwhile", async () => {
    const [handle, onFault, onRecovery] = [jest.fn().mockRejectedValue(new Error("Away")), jest.fn(), jest.fn()]
    const worker = workerWith(handle, { onFault, onRecovery })
    const skipPause = async () => store().add(kind, await store().list(kind, { state: "postponed" }), 1)
    await store().add(kind, [{ key: "a" }])
    await store().add(kind, [{ key: "b" }])
    const minutes = []
    for (let attempt = 0; attempt < 8; attempt++) {
      await worker.wake()
      minutes.push(Math.round(((await waiting()).find(({ key }) => key === "a").start_after - Date.now()) / 60_000))
      await skipPause()
    }
    expect(minutes).toEqual([1, 2, 4, 8, 16, 32, 60, 60])
    expect(onFault.mock.calls.map(([, [{ key }], { message }]) => key + message)).toEqual(Array(8).fill("aAway"))
    expect(onRecovery).not.toHaveBeenCalled()

    handle.mockResolvedValue(undefined)
    await worker.wake()
    expect([await waiting(), onRecovery.mock.calls.length]).toEqual([[], 2])
  })

  it("never puts off a task that is due, and leaves a kind alone until it is ready", async () => {
    await store().add(kind, [{ key: "a" }])
    await store().postpone(kind, [{ key: "a" }, { key: "b" }], new Date(Date.now() + 60_000))
    const handle = jest.fn()
    await workerWith(handle, { isReady: async () => false }).wake()
    expect(handle).not.toHaveBeenCalled()
    await workerWith(handle).wake()
    expect(handle.mock.calls.map(([[{ key }]]) => key)).toEqual(["a"])
    await store().cancelPostponed(kind, "b")
    expect(await waiting()).toEqual([])
  })

  it("hands a task back at once when its worker stops", async () => {
    await store().add(kind, [{ key: "a" }])
    const started = Promise.withResolvers<void>()
    const worker = workerWith((_, signal) => new Promise((_, reject) => (started.resolve(), (signal.onabort = reject))))
    void worker.wake()
    await started.promise
    await worker.stop()
    expect(await waiting()).toMatchObject([{ state: "retry", is_due: true }])
  })

  it("takes up the task of a worker whose heartbeat has stopped", async () => {
    await store().add(kind, [{ key: "a", data: 1 }])
    await (await store().open(kind)).fetch(kind)
    await knex().raw(`update ${QUEUE_SCHEMA}.job set heartbeat_on = now() - interval '21 s' where name = ?`, [kind])
    const handle = jest.fn()
    await until(() =>
      workerWith(handle)
        .wake()
        .then(() => handle.mock.calls.length),
    )
    expect(handle.mock.calls[0][0]).toEqual([{ key: "a", data: 1 }])
  })

  it("tells a database user who may not make a schema what to do, and then works", async () => {
    const [user, { connectionString }] = [unique("shop").replace("-", "_"), knex().client.config.connection]
    await knex().raw(`create role ${user} login password 'secret'`)
    await knex().raw(`create database ${user}`)
    const connect = (login = {}) =>
      ModulesSdkUtils.createPgConnection({
        clientUrl: Object.assign(new URL(connectionString), { pathname: user, ...login }).href,
      })
    const [owner, own] = [connect(), connect({ username: user, password: "secret" })]
    const limited = new TaskStore(own, getContainer().resolve("logger"), false)

    const refusal = await limited.add(kind, [{ key: "a" }]).catch((error) => error.message)
    await owner.raw(refusal.split("run: ")[1].replace("<that user>", user))
    await limited.add(kind, [{ key: "a" }])
    expect(await limited.count(kind)).toBe(1)
    await Promise.all([limited.close(), owner.destroy(), own.destroy()])
  })
}
