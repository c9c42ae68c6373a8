const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"
const isLive = process.stdout.isTTY && process.env.TERM !== "dumb"

const active = new Map<string, number>()
let ticker: NodeJS.Timeout | undefined
let isEnded = false

function secondsSince(time: number): string {
  return `${Math.round((Date.now() - time) / 1000)} s`
}

function clearLine(): void {
  if (isLive && ticker) process.stdout.write("\r\x1b[K")
}

function showActive(): void {
  const stages = [...active].map(([label, began]) => `${label} (${secondsSince(began)})`).join(", ")
  if (!isLive) return console.log(`  still working: ${stages}`)
  clearLine()
  const frame = SPINNER[Math.floor(Date.now() / 100) % SPINNER.length]
  process.stdout.write(`${frame} ${stages}`.slice(0, (process.stdout.columns || 80) - 1))
}

function stopTicker(): void {
  clearLine()
  clearInterval(ticker)
  ticker = undefined
}

export function endProgress(): void {
  isEnded = true
  stopTicker()
}

/** Shows a slow step while it runs. Several can run at once. */
export async function stage<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  const began = Date.now()
  active.set(label, began)
  if (!isEnded) ticker ??= setInterval(showActive, isLive ? 100 : 30_000)
  if (!isEnded && !isLive) console.log(`${label} ...`)
  try {
    const result = await work()
    clearLine()
    if (!isEnded) console.log(`✓ ${label} (${secondsSince(began)})`)
    return result
  } finally {
    active.delete(label)
    if (active.size === 0) stopTicker()
  }
}
