import { starterDesign } from "@design/presets/starter"
import { messageOf, warn } from "@/lib/log"
import { processState } from "@/lib/process-state"
import { designFile } from "@/lib/settings"
import type { StyledDesign } from "../types"
import { backendSource } from "./backend-source"
import { fileSource } from "./file-source"

const POLL_MS = 800

type Watch = { current: StyledDesign; firstRead?: Promise<void> }

function watch(): Watch {
  const file = designFile()
  const readChange = file ? fileSource(file) : backendSource()
  const state: Watch = { current: { design: starterDesign, css: "" } }

  const poll = async (): Promise<void> => {
    try {
      state.current = (await readChange()) ?? state.current
    } catch (error) {
      warn(
        `${file ? "DESIGN_FILE" : "The live design"} could not be read, so the last good design stays. ${messageOf(error)}`,
      )
    }
    setTimeout(poll, POLL_MS).unref()
  }
  state.firstRead = poll()
  return state
}

/** The design that visitors see. It comes from memory: only the background poll reads its source. */
export async function liveDesign(): Promise<StyledDesign> {
  const state = processState("live-design", watch)
  await state.firstRead
  return state.current
}
