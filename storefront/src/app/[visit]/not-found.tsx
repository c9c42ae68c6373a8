import type { ReactNode } from "react"
import { PageNotFound } from "@/components/ui/page-not-found"

export default function NotFound(): ReactNode {
  return (
    <main>
      <PageNotFound />
    </main>
  )
}
