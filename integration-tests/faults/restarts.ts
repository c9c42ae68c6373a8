import { setTimeout as pause } from "node:timers/promises"
import { killed } from "../support/rig"
import { seeded } from "./random"
import type { Scenario } from "./run"
import { cleanTrade, trade, TRADE } from "./trade"

const MOST_RESTARTS = 8

export const restarts: Scenario = {
  stage: TRADE,
  clean: cleanTrade,
  faulty: (stage) =>
    trade(stage, async (isOver) => {
      const { rig, redis, backends } = stage
      const random = seeded("restarts")
      const services = [
        { stop: () => rig.postgres.stop(), start: rig.startPostgres },
        { stop: () => killed(redis.server), start: redis.start },
      ]
      let count = 0
      for (; count < MOST_RESTARTS; count++) {
        await pause(2000 + random.below(5000))
        if (isOver()) break
        await services[count % 2].stop()
        await pause(500 + random.below(2500))
        await services[count % 2].start()
        for (const { child } of backends) if (!child.isRunning) throw await child.failure("stopped")
      }
      if (count < 4) throw new Error(`The work ended after only ${count} restarts.`)
      return `PostgreSQL restarted ${Math.ceil(count / 2)} times, and Redis killed ${Math.floor(count / 2)} times`
    }),
}
