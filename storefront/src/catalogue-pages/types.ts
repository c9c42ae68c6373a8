import type { Metadata } from "next"
import type { ReactNode } from "react"

export type CataloguePage = { metadata: Metadata; content: ReactNode }
