import { randomUUID } from "node:crypto"

/** The quote's task takes the same key. With an owner, a request that gave up waiting cannot release another's lock. */
export function quoteLock({ id }: { id: string }): { key: string; ownerId: string; timeout: number; ttl: number } {
  return { key: `erpnext:quote:${id}`, ownerId: randomUUID(), timeout: 30, ttl: 300 }
}
