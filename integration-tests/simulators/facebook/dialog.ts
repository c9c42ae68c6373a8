import { randomBytes } from "node:crypto"
import { consentForm, page } from "./dialog-page"
import type { Exchange } from "./state"

const CODE_LIFETIME_MS = 10 * 60 * 1000

export function serveDialog({ world, req, res, params }: Exchange): void {
  const show = (status: number, content: string): void =>
    void res.writeHead(status, { "content-type": "text/html; charset=utf-8" }).end(page(content))

  const redirectUri = params.get("redirect_uri") ?? ""
  if (params.get("client_id") !== world.app.clientId) return show(400, "<p>The app ID is not valid.</p>")
  if (!world.app.redirectUris.includes(redirectUri)) return show(400, "<p>The redirect URI is not registered.</p>")

  const isRerequest = params.get("auth_type") === "rerequest"
  if (req.method === "GET") return show(200, consentForm(world.people, isRerequest))

  const sendBack = (answer: Record<string, string>): void => {
    const state = params.get("state")
    const query = new URLSearchParams({ ...answer, ...(state && { state }) })
    res.writeHead(302, { location: `${redirectUri}${redirectUri.includes("?") ? "&" : "?"}${query}#_=_` }).end()
  }
  const person = world.people.find(({ id }) => id === params.get("person"))
  if (!person) {
    return sendBack({
      error: "access_denied",
      error_code: "200",
      error_description: "Permissions error",
      error_reason: "user_denied",
    })
  }

  if (!params.has("share_email")) world.declinedEmail.add(person.id)
  else if (isRerequest) world.declinedEmail.delete(person.id)
  const wantsEmail = (params.get("scope") ?? "").split(/[ ,]/).includes("email")

  const code = randomBytes(32).toString("base64url")
  world.codes.set(code, {
    person,
    sharesEmail: wantsEmail && !world.declinedEmail.has(person.id),
    redirectUri,
    expiresAt: Date.now() + CODE_LIFETIME_MS,
    used: false,
  })
  sendBack({ code })
}
