import { cpus, totalmem } from "node:os"
import { Failure } from "../../scripts/lib/failure"

const WARM_UP = 3

/** The median time of each task in milliseconds. The tasks take turns, so a busy moment slows them all alike. */
export async function medians(tasks: (() => Promise<unknown>)[], rounds = 15): Promise<number[]> {
  const times = tasks.map((): number[] => [])
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const began = performance.now()
      await task()
      if (round >= 0) times[index].push(performance.now() - began)
    }
  }
  return times.map((taken) => percentile(taken, 50))
}

/** Those that `BENCH_PARTS` names, or else all. */
export function chosenParts(parts: string[]): string[] {
  const chosen = process.env.BENCH_PARTS?.split(",") ?? parts
  const unknown = chosen.find((part) => !parts.includes(part))
  if (unknown !== undefined) throw new Failure(`BENCH_PARTS has no part "${unknown}". Choose from ${parts.join(", ")}.`)
  return chosen
}

export function describeMachine(): string {
  return `${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`
}

export function judge(name: string, value: number, bound: "at least" | "at most", target: number): void {
  const isMet = bound === "at least" ? value >= target : value <= target
  console.log(`${isMet ? "met   " : "MISSED"} ${name}: ${Number(value.toPrecision(3))} (${bound} ${target})`)
}

export function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1]
}
