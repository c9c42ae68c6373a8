import { randomUUID } from "node:crypto"

/** The key that `withQuoteLock` takes. With an owner, a request that gave up waiting cannot release another's lock. */
export function quoteLock({ id }: { id: string }): { key: string; ownerId: string; timeout: number; ttl: number } {
  return { key: `erpnext:quote:${id}`, ownerId: randomUUID(), timeout: 30, ttl: 300 }
}
