import { addressFormat } from "@/lib/address-format"

export async function GET(_: Request, { params }: { params: Promise<{ country: string }> }): Promise<Response> {
  const headers = { "cache-control": "public, max-age=3600" }
  return Response.json(addressFormat((await params).country), { headers })
}
