import type { NextRequest } from "next/server"
import { failedPath, sendOn } from "@/lib/account/facebook-return"
import { isFacebookFailureReason } from "@/lib/account/shared"

/** Where the backend sends a return that it cannot match to a visit, such as a denial without a state. */
export async function GET(request: NextRequest): Promise<Response> {
  const reason = request.nextUrl.searchParams.get("reason")
  return sendOn(await failedPath(isFacebookFailureReason(reason) ? reason : "unavailable"))
}
