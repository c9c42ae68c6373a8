import type { ChangesResponse } from "@helpers/catalogue-api"
import { backend, statusOf } from "../backend"
import { messageOf, warn } from "../log"
import { poll } from "../poll"
import { expire, setBackendAway } from "./handler.mjs"

const POLL_MS = 500

/** Each storefront asks for itself, so the backend need not know where they are, and none can miss a message. */
export function followChanges(): void {
  let after: number | undefined
  poll(POLL_MS, async () => {
    try {
      const { cursor, tags } = await backend<ChangesResponse>("/store/catalogue/changes", { query: { after } })
      after = cursor
      expire(tags)
      setBackendAway(false)
    } catch (error) {
      setBackendAway((statusOf(error) ?? 500) >= 500)
      warn(`The catalogue's changes could not be read, so pages may be out of date. ${messageOf(error)}`)
    }
  })
}
