import autocannon from "autocannon"
import { Failure } from "../../scripts/lib/failure"
import { percentile } from "../support/measure"

/** The median requests a second of each address, over ten connections. They take turns, after one round to warm up. */
export async function requestRates(urls: string[], headers: Record<string, string>, rounds: number): Promise<number[]> {
  const rates = urls.map((): number[] => [])
  for (let round = -1; round < rounds; round++) {
    for (const [index, url] of urls.entries()) {
      const result = await autocannon({ url, headers, connections: 10, duration: 2 })
      if (result.non2xx || result.errors) throw new Failure(`${url} failed under load.`)
      if (round >= 0) rates[index].push(result["2xx"] / result.duration)
    }
  }
  return rates.map((taken) => percentile(taken, 50))
}
