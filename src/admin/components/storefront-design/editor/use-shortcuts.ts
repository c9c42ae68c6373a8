import { useEffect, useEffectEvent } from "react"

type Shortcuts = { undo?: () => void; redo?: () => void; save: () => void }

export function useShortcuts({ undo, redo, save }: Shortcuts): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return
    const key = event.key.toLowerCase()
    // The JSON text, a search box and a drawer's form undo their own typing.
    const target = event.target instanceof Element ? event.target : null
    const hasOwnUndo = target?.closest(".cm-editor, form, [cmdk-root]")
    const history = hasOwnUndo ? {} : { z: event.shiftKey ? redo : undo, y: redo }
    const commands: Record<string, (() => void) | undefined> = { ...history, s: save }
    if (!Object.hasOwn(commands, key)) return
    event.preventDefault()
    commands[key]?.()
  })
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event)
    window.addEventListener("keydown", listener)
    return () => window.removeEventListener("keydown", listener)
  }, [])
}
