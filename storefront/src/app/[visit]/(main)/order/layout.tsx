import type { Metadata } from "next"
import type { ReactNode } from "react"
import { NOT_INDEXED } from "@/lib/metadata"

// The address is all that is needed to read an order, so other sites must not learn it.
export const metadata: Metadata = { referrer: "strict-origin", ...NOT_INDEXED }

export default function OrderLayout({ children }: { children: ReactNode }): ReactNode {
  return children
}
