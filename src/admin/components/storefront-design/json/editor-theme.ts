import { HighlightStyle, syntaxHighlighting } from "@codemirror/language"
import { EditorView } from "@codemirror/view"
import { tags } from "@lezer/highlight"

const panel = { backgroundColor: "var(--bg-component)", color: "var(--fg-base)" }

/** Made of Medusa UI's variables, so it follows dark mode. */
export const editorTheme = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "12px", backgroundColor: "var(--bg-base)", color: "var(--fg-base)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "Roboto Mono, ui-monospace, monospace", lineHeight: "1.6" },
    ".cm-cursor": { borderLeftColor: "var(--fg-base)" },
    ".cm-gutters": { backgroundColor: "var(--bg-subtle)", color: "var(--fg-subtle)", border: "none" },
    ".cm-activeLine, .cm-activeLineGutter": { backgroundColor: "color-mix(in srgb, var(--fg-base) 5%, transparent)" },
    ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
      background: "color-mix(in srgb, var(--bg-interactive) 30%, transparent)",
    },
    ".cm-tooltip": { ...panel, border: "1px solid var(--border-base)", borderRadius: "6px", maxWidth: "28rem" },
    ".cm-panels, .cm-textfield, .cm-foldPlaceholder": panel,
    ".cm-button": { ...panel, backgroundImage: "none" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--tag-blue-text)" },
      { tag: tags.string, color: "var(--tag-green-text)" },
      { tag: [tags.number, tags.bool, tags.null], color: "var(--tag-orange-text)" },
    ]),
  ),
]
