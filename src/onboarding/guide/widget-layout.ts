type Widgets = Record<string, { hidden?: boolean; section?: string; order?: number }>

export const GUIDE_PAGES = ["product.list", "product.details", "order.list", "order.details"]

const GUIDE_WIDGET = "widget:onboarding-guide"

/** A page's layout with the guide on top, or undefined if the guide has a place there already. */
export function withGuideOnTop(widgets: Widgets = {}): Widgets | undefined {
  if (GUIDE_WIDGET in widgets) return undefined
  const first = Math.min(0, ...Object.values(widgets).map(({ order }) => order ?? 0))
  return { ...widgets, [GUIDE_WIDGET]: { order: first - 1 } }
}
