import type { MedusaContainer } from "@medusajs/framework/types"

/** A piece of work. Its kind is the name of the event that announces it, and its key says which record it is about. */
export type QueueTask<Data = unknown> = {
  key: string
  data?: Data
  /** How often its handler has thrown. */
  faults?: number
}

export type TaskHandler<Data = unknown> = {
  /** It must be safe to repeat. When it throws, the tasks come again after a growing pause. */
  handle(container: MedusaContainer, tasks: QueueTask<Data>[], signal: AbortSignal): Promise<unknown>
  /** How many tasks `handle` gets at most. Default: 1. */
  batchSize?: number
  /** The tasks keep waiting while this says no. */
  isReady?(container: MedusaContainer): Promise<boolean>
  /** For showing the merchant that `handle` threw. */
  onFault?(container: MedusaContainer, tasks: QueueTask<Data>[], error: unknown): Promise<unknown>
  /** A batch went through, and no task of the kind waits because of a fault. */
  onRecovery?(container: MedusaContainer): Promise<unknown>
}
