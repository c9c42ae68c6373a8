import { setTimeout as pause } from "node:timers/promises"
import type { Fault } from "../simulators/erpnext/core/faults"
import { seeded } from "./random"
import type { Scenario } from "./run"
import { cleanTrade, trade, TRADE } from "./trade"

const GARBAGE = [
  "<html>Sign in</html>",
  '{"message": [{"name": "cut sho',
  "",
  {},
  { message: null },
  { message: [{}] },
  { data: 7 },
]

/** `share` is the part of the requests that a spell spoils. */
const SPELLS: Record<string, { share: number; faults: Fault[] }> = {
  away: { share: 1, faults: [{ drop: "before" }, { status: 503 }] },
  "losing replies": { share: 0.3, faults: [{ drop: "after" }] },
  slow: { share: 0.3, faults: [{ before: () => pause(2000) }] },
  throttling: { share: 0.5, faults: [{ status: 429, headers: { "Retry-After": "1" } }] },
  garbage: { share: 0.2, faults: GARBAGE.map((body) => ({ status: 200, body })) },
}

export const badErpnext: Scenario = {
  stage: TRADE,
  clean: cleanTrade,
  faulty: (stage) =>
    trade(stage, async (isOver) => {
      const { faults } = stage.erpnext
      const random = seeded("bad-erpnext")
      const hits: Record<string, number> = Object.fromEntries([...Object.keys(SPELLS), "late"].map((name) => [name, 0]))
      const counted = (name: string, fault: Fault): Fault => ({
        ...fault,
        before: () => (hits[name]++, fault.before?.()),
      })
      // These take effect after the connector has given up on them.
      const late = counted("late", {
        when: ({ doctype, writes }) => writes && doctype === "Sales Order",
        times: 2,
        before: () => pause(33_000),
      })

      for (let round = 0; !isOver(); round++) {
        for (const [name, spell] of random.shuffle(Object.entries(SPELLS))) {
          if (isOver()) break
          // The first fault that wants a request gets it, so later ones must want more for all to get the same part.
          const spoilers = spell.faults.map((fault, index, { length }) => {
            const when = () => random.next() < spell.share / (length - spell.share * index)
            return counted(name, { ...fault, when, times: Infinity })
          })
          faults.splice(0, Infinity, late, ...spoilers)
          await pause(3000)
          faults.splice(0, Infinity, late)
          await pause(1000 + 1000 * round)
        }
      }
      await pause(33_000)
      faults.length = 0
      const unmet = Object.keys(hits).filter((name) => !hits[name])
      if (unmet.length) throw new Error(`No request met ERPNext ${unmet.join(" or ")}.`)
      return `requests spoilt: ${Object.entries(hits)
        .map(([name, count]) => `${count} ${name}`)
        .join(", ")}`
    }),
}
