import type { NextRequest } from "next/server"
import { findRegion } from "@/lib/data/regions"
import { suggest } from "@/lib/data/suggestions"
import { cleanText } from "@/lib/listing-query"

/** A signed-in customer gets their own prices. */
const headers = { "cache-control": "private, no-store" }

export async function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  const [countryCode, q] = [searchParams.get("country") ?? "", cleanText(searchParams.get("q"), 200)]
  const region = await findRegion(countryCode)
  return Response.json(region && q ? await suggest({ countryCode, region }, q) : [], { headers })
}
