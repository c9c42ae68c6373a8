import type { ReactNode } from "react"

export const dynamic = "force-static"

/** As much text as the address asks for. */
export default async function StaticPage({ params }: { params: Promise<{ words: string }> }): Promise<ReactNode> {
  const { words } = await params
  return <p>{Array.from({ length: Number(words) }, (_, index) => `word${100 + ((index * index) % 499)}`).join(" ")}</p>
}
