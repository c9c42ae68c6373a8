import type { Metadata } from "next"
import type { ReactNode } from "react"
import { NOT_INDEXED } from "@/lib/metadata"

export const metadata: Metadata = NOT_INDEXED

export default function AccountLayout({ children }: { children: ReactNode }): ReactNode {
  return children
}
