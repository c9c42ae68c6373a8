/**
 * The only script that a page starts with. It is sent as this function's text, so it can refer to nothing outside.
 * `src/layout-system/script-need.tsx` writes the tags that it reads.
 */
export function startFramework(files: string[]): void {
  const says = (need: string): boolean => document.querySelector(`meta[name=shop-script][content=${need}]`) !== null
  // Next tells its files apart by the exact text of their addresses.
  const own = document.currentScript!.getAttribute("src")!
  const waiting = new AbortController()

  function start(): void {
    waiting.abort()
    for (const src of files.map((file) => own.replace(/static\/chunks\/[^?]+/, file)))
      document.head.append(Object.assign(document.createElement("script"), { src }))
  }

  if (!says("optional") || says("at-once")) return start()
  if (!says("when-used")) return
  // A mouse needs a carousel's buttons from the start, and a finger does not.
  if (matchMedia("(hover: hover)").matches) return start()
  for (const type of ["pointerdown", "keydown", "focusin", "scroll"])
    addEventListener(type, start, { capture: true, passive: true, signal: waiting.signal })
}
