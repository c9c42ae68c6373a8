import { TAGS } from "@helpers/cache-tags"
import { expire } from "@/lib/cache/handler.mjs"

export function POST(): Response {
  expire([TAGS.ALL])
  return new Response()
}
