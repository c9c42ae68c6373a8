import { dequal } from "dequal"
import type { AdminDesign } from "../../../../design/admin-api"
import { type Design, isJsonObject } from "../../../../design/types"

export type SaveStatus = { stored: AdminDesign } & (
  { state: "saved" | "saving" } | { state: "failed"; error: unknown } | { state: "conflict"; theirs: AdminDesign }
)

export type DraftServer = {
  save: (revision: number, document: Design) => Promise<AdminDesign>
  load: () => Promise<AdminDesign>
}

/** Short, because the preview shows what has been saved. */
const SAVE_DELAY_MS = 150
const RETRY_MS = 5000

function statusOf(error: unknown): number | undefined {
  return isJsonObject(error) && typeof error.status === "number" ? error.status : undefined
}

/** Saves a draft in the background, one request at a time, and never over somebody else's work unasked. */
export class DraftSaver {
  private status: SaveStatus
  private wanted: Design
  private saved: Design
  /** Sent without an answer, so the server may hold any of them. */
  private unconfirmed: Design[] = []
  private queue: Promise<unknown> = Promise.resolve()
  private timer?: ReturnType<typeof setTimeout>
  private readonly listeners = new Set<() => void>()

  constructor(
    stored: AdminDesign,
    private readonly server: DraftServer,
  ) {
    this.status = { state: "saved", stored }
    this.wanted = this.saved = stored.document
  }

  getStatus = (): SaveStatus => this.status

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  change(design: Design): void {
    if (design === this.wanted) return
    this.wanted = design
    if (this.status.state === "conflict") return
    if (this.status.state === "failed") this.stopTimer()
    this.report({ state: "saving", stored: this.status.stored })
    this.saveIn(SAVE_DELAY_MS)
  }

  /** Saves now, and answers whether everything is saved. */
  flush(): Promise<boolean> {
    return this.inTurn(() => this.saveAll())
  }

  /** Saves, then runs a request that needs the current revision. Answers undefined when `status` says why it could not. */
  act(request: (revision: number) => Promise<AdminDesign>): Promise<AdminDesign | undefined> {
    return this.inTurn(async () => {
      while (await this.saveAll()) {
        try {
          const stored = await request(this.status.stored.revision)
          this.report({ state: "saved", stored })
          return stored
        } catch (error) {
          if (statusOf(error) !== 409) throw error
          await this.meetConflict()
        }
      }
      return undefined
    })
  }

  /** Takes news of the design, such as a cancelled schedule, unless its draft has moved on. */
  learn(stored: AdminDesign): void {
    if (stored.revision === this.status.stored.revision) this.report({ ...this.status, stored })
  }

  /** Carries on from the server's draft. */
  adopt(stored: AdminDesign): void {
    this.wanted = this.saved = stored.document
    this.report({ state: "saved", stored })
  }

  /** Ends a conflict by saving over the other person's draft. */
  overwrite(theirs: AdminDesign): Promise<boolean> {
    this.saved = theirs.document
    this.report({ state: "saving", stored: theirs })
    return this.flush()
  }

  stopTimer(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }

  private saveIn(delay: number): void {
    this.timer ??= setTimeout(() => void this.flush(), delay)
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work)
    this.queue = result.catch(() => undefined)
    return result
  }

  private async saveAll(): Promise<boolean> {
    this.stopTimer()
    try {
      while (this.status.state !== "conflict" && (this.wanted !== this.saved || this.unconfirmed.length > 0)) {
        await this.saveOnce()
      }
    } catch (error) {
      this.report({ state: "failed", stored: this.status.stored, error })
      // A refusal would only be repeated, except that the merchant can sign in again in another tab.
      const status = statusOf(error) ?? 500
      if (status >= 500 || status === 401) this.saveIn(RETRY_MS)
      return false
    }
    if (this.status.state === "conflict") return false
    this.report({ state: "saved", stored: this.status.stored })
    return true
  }

  private async saveOnce(): Promise<void> {
    const document = this.wanted
    if (!this.unconfirmed.includes(document)) this.unconfirmed.push(document)
    try {
      const stored = await this.server.save(this.status.stored.revision, document)
      this.saved = document
      this.unconfirmed = []
      this.report({ state: "saving", stored })
    } catch (error) {
      if (statusOf(error) !== 409) throw error
      await this.meetConflict()
    }
  }

  /** A rename, or a save of our own whose answer was lost, moves the revision without anything to choose. */
  private async meetConflict(): Promise<void> {
    const theirs = await this.server.load()
    const ours = [this.saved, ...this.unconfirmed].find((document) => dequal(document, theirs.document))
    this.unconfirmed = []
    if (!ours) return this.report({ state: "conflict", stored: this.status.stored, theirs })
    this.saved = ours
    this.report({ state: "saving", stored: theirs })
  }

  private report(status: SaveStatus): void {
    this.status = status
    this.listeners.forEach((listener) => listener())
  }
}
