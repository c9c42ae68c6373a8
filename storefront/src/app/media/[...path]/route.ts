import type { NextRequest } from "next/server"
import { fromMediaPath, photoTypeOf } from "@/lib/media"

const TIMEOUT_MS = 30_000

/** The only place that the resizer reads from. */
export async function GET({ nextUrl: { pathname } }: NextRequest): Promise<Response> {
  const [type, url] = [photoTypeOf(pathname), await fromMediaPath(pathname)]
  if (!type || !url) return new Response(null, { status: 404 })
  const request: RequestInit = { redirect: "manual", cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_MS) }
  const file = await fetch(url, request).catch(() => undefined)
  if (file?.ok)
    return new Response(file.body, { headers: { "content-type": type, "x-content-type-options": "nosniff" } })
  await file?.body?.cancel()
  return new Response(null, { status: file && file.status < 500 ? 404 : 502 })
}
