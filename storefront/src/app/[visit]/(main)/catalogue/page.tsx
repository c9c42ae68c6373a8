import type { ReactNode } from "react"

/** Drawn for one visitor. The layout has the content, and Next scrolls to this element after a link. */
export default function OwnPage(): ReactNode {
  return <div />
}
