import { editorReducer, initialState } from "../state/editor-state"

const titled = (title) => ({ layout: [], pages: { Home: [{ Hero: { config: { title } } }] } })
const run = (...actions) => actions.reduce(editorReducer, initialState(titled("Start")))
const type = (title, at) => ({ type: "edit", design: titled(title), merge: "title", at })
const undo = { type: "undo" }

describe("the editor's state", () => {
  it("undoes a run of keystrokes at once, and a later one apart", () => {
    const typing = [type("a", 0), type("ab", 200), type("abc", 5000)]
    expect(run(...typing, undo).design).toEqual(titled("ab"))
    expect(run(...typing, undo, undo).design).toEqual(titled("Start"))
    expect(run(...typing, undo, undo, { type: "redo" }).design).toEqual(titled("ab"))
    expect(run(...typing, undo, type("x", 5100)).future).toEqual([])
  })

  it("keeps unreadable JSON on screen and the last good design in force", () => {
    const good = { type: "typeJson", text: JSON.stringify(titled("Typed")), at: 0 }
    const state = run(good, { type: "typeJson", text: "{ oops", at: 1 }, undo)
    expect(state.json).toEqual({ text: "{ oops", error: expect.stringContaining("Line 1, column 3") })
    expect(state.design).toEqual(titled("Typed"))
  })

  it("counts a comment as no edit", () => {
    expect(run({ type: "typeJson", text: `// note\n${JSON.stringify(titled("Start"))}`, at: 0 }).past).toEqual([])
  })

  it("lets go of a selection and a page that an edit took away", () => {
    const withPage = { layout: [], pages: { "page:about": [{ Hero: {} }] } }
    const opened = { type: "edit", design: withPage, at: 0, select: { area: "pages.page:about", indexes: [0] } }
    expect(run(opened).page).toBe("pages.page:about")
    expect(run(opened, type("No page", 1))).toMatchObject({ selected: null, area: "pages.Home", page: "pages.Home" })
  })
})
