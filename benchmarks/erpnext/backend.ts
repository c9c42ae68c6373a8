import { once } from "node:events"
import { Session } from "node:inspector/promises"
import { writeFileSync } from "node:fs"
import type { AddressInfo } from "node:net"
import loadMedusa from "@medusajs/medusa/loaders/index"
import express from "express"
import { WAYS, type Work } from "./ways"

// The built backend in a process of its own, so that its time and memory are not the simulator's.

export type Order = { way: keyof typeof WAYS; count: number; profile?: string }
export type Measured = { seconds: number; cpuSeconds: number; peakMb: number; result: unknown }

const report = (message: unknown): Promise<unknown> => new Promise((sent) => process.send!(message, sent))

async function measure(work: Work, profile?: string): Promise<Measured> {
  const session = profile ? new Session() : null
  session?.connect()
  for (const step of ["enable", "start"]) await session?.post(`Profiler.${step}`)
  const [began, cpu] = [Date.now(), process.cpuUsage()]
  let ended: number | undefined
  const result = await work((time) => (ended = time.getTime()))
  const [seconds, { user, system }] = [((ended ?? Date.now()) - began) / 1000, process.cpuUsage(cpu)]
  if (session) writeFileSync(profile!, JSON.stringify((await session.post("Profiler.stop")).profile))
  return { seconds, cpuSeconds: (user + system) / 1e6, peakMb: process.resourceUsage().maxRSS / 1024, result }
}

async function serve(): Promise<void> {
  const app = express()
  const { container } = await loadMedusa({ directory: process.cwd(), expressApp: app })
  const server = app.listen(Number(process.env.PORT), "127.0.0.1")
  await once(server, "listening")
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  for (;;) {
    await report("idle")
    const [{ way, count, profile }] = (await once(process, "message")) as [Order]
    const work = await WAYS[way]({ container, url, count })
    await report("prepared")
    await once(process, "message")
    await report(await measure(work, profile))
  }
}

process.on("disconnect", () => process.exit())
serve().catch((error) => {
  console.error(error)
  process.exit(1)
})
