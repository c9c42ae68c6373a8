import { createHmac, randomBytes } from "node:crypto"
import type { ServerResponse } from "node:http"
import type { Exchange, Fault } from "./state"

function send(res: ServerResponse, status: number, body: unknown): void {
  res.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body))
}

export function refuse(res: ServerResponse, message: string, code: number, error_subcode?: number): void {
  const fbtrace_id = randomBytes(8).toString("base64url")
  send(res, 400, { error: { message, type: "OAuthException", code, error_subcode, fbtrace_id } })
}

function actOutFault({ world, res }: Exchange, at: Fault["at"]): boolean {
  const fault = world.faults[0]?.at === at ? world.faults.shift() : undefined
  if (fault?.kind === "graph_error") refuse(res, "A simulated fault.", fault.code, fault.subcode)
  if (fault?.kind === "html") res.writeHead(502, { "content-type": "text/html" }).end("<h1>Bad gateway</h1>")
  if (fault?.kind === "empty") send(res, 200, {})
  if (fault?.kind === "drop") res.destroy()
  return Boolean(fault)
}

export function serveExchange(exchange: Exchange): void {
  if (actOutFault(exchange, "exchange")) return
  const { world, res, params } = exchange
  if (params.get("client_id") !== world.app.clientId) return refuse(res, "Unknown app.", 101)
  if (params.get("client_secret") !== world.app.clientSecret) return refuse(res, "Wrong app secret.", 1)
  if (params.has("code_verifier")) return refuse(res, "This flow takes no verifier.", 1)

  const issued = world.codes.get(params.get("code") ?? "")
  if (!issued) return refuse(res, `Unknown code ${params.get("code")}.`, 100)
  if (issued.used) return refuse(res, "The code has been used.", 100, 36009)
  if (issued.expiresAt < Date.now()) return refuse(res, "The code has expired.", 100, 36007)
  if (issued.redirectUri !== params.get("redirect_uri")) return refuse(res, "Another redirect URI.", 100, 36008)

  issued.used = true
  const access_token = `EAA${randomBytes(40).toString("hex")}`
  world.tokens.set(access_token, issued)
  send(res, 200, { access_token, token_type: "bearer", expires_in: 5_184_000 })
}

export function serveProfile(exchange: Exchange): void {
  if (actOutFault(exchange, "profile")) return
  const { world, req, res, params } = exchange
  const token = params.get("access_token") ?? req.headers.authorization?.replace(/^Bearer /, "") ?? ""
  const grant = world.tokens.get(token)
  if (!grant) return refuse(res, `Bad access token ${token}.`, 190)
  if (params.get("appsecret_proof") !== createHmac("sha256", world.app.clientSecret).update(token).digest("hex")) {
    return refuse(res, "A valid appsecret_proof is required.", 100)
  }

  const { id, first_name, last_name, email } = grant.person
  const profile: Record<string, unknown> = {
    id,
    first_name,
    last_name,
    name: `${first_name} ${last_name}`,
    email: grant.sharesEmail ? email : undefined,
    picture: { data: { url: `https://pictures.example.com/${id}.jpg`, is_silhouette: true } },
  }
  const fields = (params.get("fields") ?? "id,name").split(",")
  if (fields.some((field) => !(field in profile))) return refuse(res, "Unknown field.", 100)
  send(res, 200, Object.fromEntries(fields.map((field) => [field, profile[field]])))
}
