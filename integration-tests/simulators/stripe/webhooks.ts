import { createHmac } from "node:crypto"
import { setTimeout as pause } from "node:timers/promises"
import { type Event, now } from "./world"

export function sign(body: string, secret: string, time = now()): string {
  return `t=${time},v1=${createHmac("sha256", secret).update(`${time}.${body}`).digest("hex")}`
}

/** Stripe's one webhook endpoint. It repeats an event until it gets a 2xx, here for some minutes and not for days. */
export class Webhooks {
  url?: string
  /** No event is sent. */
  lost = false
  /** How often each event is sent at once. */
  copies = 1
  readonly deliveries: { type: string; status: number }[] = []
  private readonly underWay = new Set<Promise<unknown>>()
  private readonly closing = new AbortController()

  constructor(public secret: string) {}

  deliver(event: Event): void {
    for (let copy = 0; copy < this.copies && this.url && !this.lost; copy++) {
      const first = this.post(event).finally(() => this.underWay.delete(first))
      this.underWay.add(first)
      first.then((status) => this.repeat(event, status)).catch(() => undefined)
    }
  }

  /** Waits until each event has been tried once. */
  async delivered(): Promise<void> {
    while (this.underWay.size) await Promise.all(this.underWay)
  }

  close(): void {
    this.closing.abort()
  }

  async post(event: Event, time = now()): Promise<number> {
    const body = JSON.stringify(event, null, 2)
    const headers = {
      "content-type": "application/json; charset=utf-8",
      "stripe-signature": sign(body, this.secret, time),
    }
    const signal = AbortSignal.any([this.closing.signal, AbortSignal.timeout(60_000)])
    const status = await fetch(this.url!, { method: "POST", headers, body, signal }).then(
      (response) => response.arrayBuffer().then(() => response.status),
      () => 0,
    )
    this.deliveries.push({ type: event.type, status })
    return status
  }

  private async repeat(event: Event, status: number): Promise<void> {
    for (const seconds of [10, 30, 60, 120]) {
      if (status >= 200 && status < 300) return
      await pause(seconds * 1000, undefined, { signal: this.closing.signal, ref: false })
      if (!this.lost) status = await this.post(event)
    }
  }
}
