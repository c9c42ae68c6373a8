import { dequal } from "dequal"
import { DesignError } from "../../../../design/design-error"
import { nodeAt } from "../../../../design/edit/node-list"
import { readDesignText } from "../../../../design/file/read-design"
import { type Area, type NodeAddress, pageKeyOf } from "../../../../design/nodes"
import { slugOf } from "../../../../design/pages"
import type { Design, DesignNode } from "../../../../design/types"

type Snapshot = {
  design: Design
  /** What the tree shows. */
  area: Area
  /** What the preview shows. It stays when the tree goes to the layout, which is on every page. */
  page: Area
  selected: NodeAddress | null
}

export type EditorState = Snapshot & {
  past: Snapshot[]
  future: Snapshot[]
  lastEdit?: { merge?: string; at: number }
  /** The JSON as typed, while it is newer than any other edit. With an error, `design` is the last that could be read. */
  json: { text: string; error?: string } | null
  clipboard: DesignNode | null
}

export type EditorAction =
  /** Edits in quick succession with the same `merge` are undone together. */
  | { type: "edit"; design: Design; at: number; merge?: string; select?: NodeAddress | null }
  | { type: "typeJson"; text: string; at: number }
  | { type: "select"; address: NodeAddress | null }
  | { type: "open"; area: Area }
  | { type: "copy"; node: DesignNode }
  | { type: "undo" | "redo" | "discardJson" }

const MAX_UNDO = 200
const MERGE_MS = 1000
const HOME: Area = "pages.Home"

export function initialState(design: Design): EditorState {
  return { design, area: HOME, page: HOME, selected: null, past: [], future: [], json: null, clipboard: null }
}

function snapshot({ design, area, page, selected }: Snapshot): Snapshot {
  return { design, area, page, selected }
}

function open(state: EditorState, area: Area, selected: NodeAddress | null): EditorState {
  return { ...state, area, page: area === "layout" ? state.page : area, selected }
}

/** Lets go of a page or a node that the design no longer has. */
function withValidSelection(state: EditorState): EditorState {
  const { design, selected } = state
  const orHome = (area: Area): Area => {
    const key = pageKeyOf(area) ?? ""
    return slugOf(key) && !(key in design.pages) ? HOME : area
  }
  return {
    ...state,
    area: orHome(state.area),
    page: orHome(state.page),
    selected: selected && nodeAt(design, selected) ? selected : null,
  }
}

function edit(state: EditorState, design: Design, at: number, merge?: string): EditorState {
  if (design === state.design) return state
  const isMerged = merge !== undefined && state.lastEdit?.merge === merge && at - state.lastEdit.at < MERGE_MS
  const past = isMerged ? state.past : [...state.past.slice(1 - MAX_UNDO), snapshot(state)]
  return withValidSelection({ ...state, design, past, future: [], lastEdit: { merge, at }, json: null })
}

function typeJson(state: EditorState, text: string, at: number): EditorState {
  try {
    const { design } = readDesignText(text)
    return { ...(dequal(design, state.design) ? state : edit(state, design, at, "json")), json: { text } }
  } catch (error) {
    if (error instanceof DesignError) return { ...state, json: { text, error: error.message } }
    throw error
  }
}

function travel(state: EditorState, from: "past" | "future", to: "past" | "future"): EditorState {
  const target = state[from].at(-1)
  if (!target || state.json?.error) return state
  // Both ways show the page on which the edit was made.
  const stacks = { [from]: state[from].slice(0, -1), [to]: [...state[to], { ...target, design: state.design }] }
  return withValidSelection({ ...state, ...target, ...stacks, lastEdit: undefined, json: null })
}

export function editorReducer(state: EditorState, action: EditorAction): EditorState {
  switch (action.type) {
    case "edit": {
      const next = edit(state, action.design, action.at, action.merge)
      return action.select === undefined ? next : open(next, action.select?.area ?? next.area, action.select)
    }
    case "typeJson":
      return typeJson(state, action.text, action.at)
    case "discardJson":
      return { ...state, json: null }
    case "select":
      return withValidSelection(open(state, action.address?.area ?? state.area, action.address))
    case "open":
      return open(state, action.area, null)
    case "copy":
      return { ...state, clipboard: action.node }
    case "undo":
      return travel(state, "past", "future")
    case "redo":
      return travel(state, "future", "past")
  }
}
