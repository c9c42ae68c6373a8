import { setTimeout as delay } from "node:timers/promises"
import { starterDesign } from "@design/presets/starter"
import { messageOf, warn } from "@/lib/log"
import { processState } from "@/lib/process-state"
import { designFile } from "@/lib/settings"
import type { StyledDesign } from "../types"
import { backendSource } from "./backend-source"
import { fileSource } from "./file-source"

const POLL_MS = 800
const STARTER: StyledDesign = { design: starterDesign, css: "" }

type Watch = { lastGood?: StyledDesign; nextRead?: Promise<void> }

function watch(): Watch {
  const file = designFile()
  const readChange = file ? fileSource(file) : backendSource()
  const state: Watch = {}

  const poll = async (): Promise<void> => {
    try {
      state.lastGood = (await readChange()) ?? state.lastGood
    } catch (error) {
      const outcome = state.lastGood ? "the last good design stays" : "the starter stands in until it can be"
      warn(`${file ? "DESIGN_FILE" : "The live design"} could not be read, so ${outcome}. ${messageOf(error)}`)
    }
    state.nextRead = delay(POLL_MS, undefined, { ref: false }).then(poll)
  }
  state.nextRead = poll()
  return state
}

/** The design that visitors see. It comes from memory: only the background poll reads its source. */
export async function liveDesign(): Promise<StyledDesign> {
  const state = processState("live-design", watch)
  // The storefront is up before the backend is. Its first visitors wait for one poll rather than see the starter.
  if (!state.lastGood) await state.nextRead
  return state.lastGood ?? STARTER
}
