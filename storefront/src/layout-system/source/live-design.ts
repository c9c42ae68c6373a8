import { starterDesign } from "@design/presets/starter"
import { TAGS } from "@helpers/cache-tags"
import { expire } from "@/lib/cache/handler.mjs"
import { messageOf, warn } from "@/lib/log"
import { poll } from "@/lib/poll"
import { processState } from "@/lib/process-state"
import { designFile } from "@/lib/settings"
import type { StyledDesign } from "../types"
import { backendSource } from "./backend-source"
import { fileSource } from "./file-source"

const POLL_MS = 800
const STARTER: StyledDesign = { design: starterDesign, css: "" }

type Watch = { lastGood?: StyledDesign; polling?: { next: Promise<void> } }

function watch(): Watch {
  const file = designFile()
  const readChange = file ? fileSource(file) : backendSource()
  const state: Watch = {}

  state.polling = poll(POLL_MS, async () => {
    try {
      const changed = await readChange()
      if (!changed) return
      state.lastGood = changed
      expire([TAGS.ALL])
    } catch (error) {
      const outcome = state.lastGood ? "the last good design stays" : "the starter stands in until it can be"
      warn(`${file ? "DESIGN_FILE" : "The live design"} could not be read, so ${outcome}. ${messageOf(error)}`)
    }
  })
  return state
}

/** The design that visitors see. It comes from memory: only the background poll reads its source. */
export async function liveDesign(): Promise<StyledDesign> {
  const state = processState("live-design", watch)
  // The storefront is up before the backend is. Its first visitors wait for one poll rather than see the starter.
  if (!state.lastGood) await state.polling?.next
  return state.lastGood ?? STARTER
}
