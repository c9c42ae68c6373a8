"use client"

import type { ReactNode } from "react"
import { PageError } from "@/components/ui/page-error"

export default function RootError(): ReactNode {
  return (
    <main>
      <PageError />
    </main>
  )
}
