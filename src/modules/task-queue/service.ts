import { container } from "@medusajs/framework"
import type { InternalModuleDeclaration } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { handlers, type TaskQueue } from "../../queue/queue"
import { TaskStore } from "../../queue/task-store"
import { Worker } from "../../queue/worker"

/** Starts and stops the queue with Medusa. A process in `server` mode only adds tasks. */
export default class TaskQueueModuleService implements TaskQueue {
  readonly store: TaskStore
  readonly worker: Worker
  protected readonly isWorker_: boolean

  constructor(_dependencies: unknown, _options: unknown, { worker_mode }: InternalModuleDeclaration) {
    const { PG_CONNECTION, LOGGER } = ContainerRegistrationKeys
    this.isWorker_ = worker_mode !== "server"
    this.store = new TaskStore(container.resolve(PG_CONNECTION), container.resolve(LOGGER), this.isWorker_)
    // Handlers get the application's container, as subscribers do.
    this.worker = new Worker(container, this.store, handlers)
  }

  __hooks = {
    onApplicationStart: async (): Promise<void> => {
      if (this.isWorker_) await this.worker.start()
    },
    onApplicationPrepareShutdown: (): Promise<void> => this.worker.stop(),
    onApplicationShutdown: (): Promise<void> => this.store.close(),
  }
}
