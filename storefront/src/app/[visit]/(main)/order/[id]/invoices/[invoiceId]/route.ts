import { orderPath } from "@helpers/order-status"
import { notFound } from "next/navigation"
import { backend, statusOf } from "@/lib/backend"
import { authHeaders, isId } from "@/lib/session"
import { shopHref } from "@/lib/visit"

type Context = { params: Promise<{ id: string; invoiceId: string }> }

const PRIVATE = { "cache-control": "private, no-store", "x-robots-tag": "noindex, nofollow" }
const PROBLEMS: Record<number, string> = { 401: "account", 404: "gone", 429: "limit" }

export async function GET(_: Request, { params }: Context): Promise<Response> {
  const { id, invoiceId } = await params
  if (!isId(id) || !/^[\w-]+$/.test(invoiceId)) notFound()
  try {
    // With a method, the call gets a write's patience and the shopper's address for the rate limit.
    const request = { method: "GET", headers: { ...(await authHeaders()), accept: "application/pdf" } }
    const { body, headers } = await backend<Response>(`/store/orders/${id}/invoices/${invoiceId}`, request)
    const file = { "content-type": "application/pdf", "content-disposition": headers.get("content-disposition") ?? "" }
    return new Response(body, { headers: { ...PRIVATE, ...file } })
  } catch (error) {
    const location = await shopHref(`${orderPath(id)}?invoice=${PROBLEMS[statusOf(error) ?? 0] ?? "unavailable"}`)
    return new Response(null, { status: 303, headers: { ...PRIVATE, location } })
  }
}
