const OUTLINE = "outline-offset: -2px; outline: 2px"

function selectorOf(id: string): string {
  return `[data-design-node="${CSS.escape(id)}"]`
}

export function elementOf(id: string): HTMLElement | null {
  return document.querySelector(selectorOf(id))
}

/** Rules, not attributes, so that the outlines survive a refresh. */
export function outlineStyles(selected: string | null): string {
  const hovered = `[data-design-node]:hover:where(:not(:has([data-design-node]:hover))) { ${OUTLINE} dashed #3b82f6; cursor: pointer }`
  return selected === null
    ? hovered
    : `${hovered} :root ${selectorOf(selected)}[data-design-node] { ${OUTLINE} solid #3b82f6 }`
}

/** Scrolls this window only: scrollIntoView would move the editor around the frame too. */
export function reveal(element: HTMLElement): void {
  const { top, bottom, height } = element.getBoundingClientRect()
  const shown = Math.min(bottom, innerHeight) - Math.max(top, 0)
  if (shown >= Math.min(height, innerHeight / 2) - 1) return
  scrollTo({ top: scrollY + top - Math.max(96, (innerHeight - height) / 2), behavior: "smooth" })
}

/** A 404, an error or an expired link. Next keeps showing those after a refresh, so they need a reload. */
export function isPageFailed(): boolean {
  return document.querySelector("[data-page-failed]") !== null
}
