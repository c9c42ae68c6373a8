import { CompletionContext } from "@codemirror/autocomplete"
import { EditorState } from "@codemirror/state"
import { completeDesign } from "../json/complete"
import { diagnose } from "../json/diagnose"

/** The cursor is at the bar. */
function complete(marked) {
  const state = EditorState.create({ doc: marked.replace("|", "") })
  const options = completeDesign(new CompletionContext(state, marked.indexOf("|"), true))?.options ?? []
  const accept = (label) => {
    let text
    options
      .find((option) => option.label === label)
      .apply({ dispatch: (change) => (text = state.update(change).newDoc.toString()) })
    return text
  }
  return { labels: options.map(({ label }) => label), accept }
}
const onHome = (node) => `{"pages": {"Home": [${node}]}}`

describe("the JSON tab", () => {
  it("completes pages, components, settings and values", () => {
    expect(complete('{"pages": {"Home": [], |}}').labels).toEqual([
      '"Product"',
      '"Category"',
      '"Collection"',
      '"Store"',
    ])
    expect(complete(onHome('{"He|"}')).accept('"Hero"')).toBe(onHome('{"Hero": {}}'))
    expect(complete(onHome('{"Hero": {"config": {va|}}}')).accept('"variant"')).toBe(
      onHome('{"Hero": {"config": {"variant": "default"}}}'),
    )
    expect(complete(onHome('{"Hero": {"config": {"variant": "|default"}}}')).accept('"split"')).toBe(
      onHome('{"Hero": {"config": {"variant": "split"}}}'),
    )
    expect(complete('[{"Header": {"config": {"sticky": |}}}]').labels).toEqual(["true", "false"])
    expect(complete(onHome('{"Hero": {"config": {"title": "Wel|"}}}')).labels).toEqual([])
  })

  it("marks a problem where it stands", () => {
    const marked = (text, problems = []) => diagnose(text, problems).map(({ from, to }) => text.slice(from, to))
    const wrong = { severity: "error", message: "", path: ["layout", 0, "Hero", "config", "variant"] }
    expect(marked('{"layout": [{"Hero": {"config": {"variant": "huge"}}}]}', [wrong])).toEqual(['"huge"'])
    expect(marked('[/* legacy */ {"Hero": {"config": {"variant": 7}}},]', [wrong])).toEqual(["7"])
    expect(marked('{"layout": [] ?}')).toEqual(["?"])
    expect(marked('{"layout": [{"Hero": 5}]}')).toEqual(["5"])
    expect(diagnose("", [])).toMatchObject([{ from: 0, to: 0, severity: "error" }])
  })
})
