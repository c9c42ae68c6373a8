import type { NextRequest } from "next/server"
import { returnFromFacebook, sendOn } from "@/lib/account/facebook-return"

export async function GET(request: NextRequest): Promise<Response> {
  return sendOn(await returnFromFacebook(request.nextUrl.searchParams))
}
