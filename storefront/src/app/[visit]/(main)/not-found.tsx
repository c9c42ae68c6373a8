import type { Metadata } from "next"

export const metadata: Metadata = { title: "Page not found" }

export { PageNotFound as default } from "@/components/ui/page-not-found"
