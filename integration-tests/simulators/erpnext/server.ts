import { hash, randomBytes } from "node:crypto"
import { once } from "node:events"
import { createServer, type IncomingMessage } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { type Reply, serveApi } from "./core/api"
import { FrappeError } from "./core/errors"
import { type Fault, FAULT_TYPES, type SeenRequest, takeFault } from "./core/faults"
import { Site } from "./core/site"
import { PLUGINS } from "./plugins"

export type ErpnextSimulator = {
  url: string
  /** The settings that point a shop at this simulator. */
  env: Record<"ERPNEXT_URL" | "ERPNEXT_API_KEY" | "ERPNEXT_API_SECRET" | "ERPNEXT_WEBHOOK_SECRET", string>
  site: Site
  faults: Fault[]
  requests: SeenRequest[]
  /** A new site, without faults or remembered requests. */
  reset(): void
  close(): Promise<void>
}

const READS = /\.(get(_\w+)?|has_permission|make_\w+|download_pdf)$/
const html = (status: number, title: string): Reply => ({ status, body: `<html><title>${title}</title></html>` })

async function readRequest(req: IncomingMessage): Promise<SeenRequest> {
  const { pathname: path, searchParams } = new URL(req.url ?? "/", "http://localhost")
  const body = await text(req)
  const args = { ...Object.fromEntries(searchParams), ...(body ? JSON.parse(body) : {}) }
  const doctype = path.startsWith("/api/resource/") ? decodeURIComponent(path.split("/")[3]) : args.doctype
  return {
    method: req.method!,
    path,
    doctype,
    args,
    writes: !["GET", "HEAD"].includes(req.method!) && !READS.test(path),
  }
}

function toReply(error: unknown): Reply {
  const excType = error instanceof SyntaxError ? "JSONDecodeError" : "TypeError"
  const { status, body } = error instanceof FrappeError ? error : new FrappeError(500, excType, String(error))
  return { status, body }
}

function allowanceHeaders(site: Site): Record<string, number> {
  if (!site.allowance) return {}
  const { limit, remaining } = site.allowance
  const reset = Math.ceil(site.now().endOf("day").diff(site.now()).as("seconds"))
  const headers = { "X-RateLimit-Limit": limit, "X-RateLimit-Remaining": remaining, "X-RateLimit-Reset": reset }
  return remaining ? headers : { ...headers, "Retry-After": reset }
}

type Options = {
  port?: number
  keepRequests?: boolean
  /** Answers in the simulator's place, after the faults have had their turn. */
  relay?: (request: SeenRequest, isSignedIn: boolean) => Promise<Reply>
}

/** The part of ERPNext's REST API that the connector uses, on loopback. */
export async function startErpnextSimulator({
  port = 0,
  keepRequests = true,
  relay,
}: Options = {}): Promise<ErpnextSimulator> {
  const [key, secret, webhookSecret] = [8, 8, 24].map((size) => randomBytes(size).toString("hex"))
  const site = new Site(PLUGINS)
  const faults: Fault[] = []
  const requests: SeenRequest[] = []

  function serve({ method, path, args }: SeenRequest, authorization?: string): Reply {
    if (authorization && authorization !== `token ${key}:${secret}`) throw new FrappeError(401, "AuthenticationError")
    if (path.startsWith("/api/")) {
      if (!authorization) throw new FrappeError(403, "PermissionError", "User <strong>Guest</strong> has no access")
      if (site.allowance?.remaining === 0) throw new FrappeError(429, "TooManyRequestsError")
      return serveApi(site, method, path, args)
    }
    if (path.startsWith("/private/") && !authorization) return html(403, "Forbidden")
    const file = site.files.get(decodeURIComponent(path))
    if (!file) return html(404, "The simulated ERPNext has no pages")
    return {
      status: 200,
      body: file,
      headers: { ETag: `"${hash("md5", file)}"`, "Last-Modified": site.files.writtenAt(file) },
    }
  }

  /** Null cuts the connection. */
  async function answer(req: IncomingMessage): Promise<Reply | null> {
    if (req.url!.length > 4094) return html(400, "Bad Request")
    const request = await readRequest(req)
    if (keepRequests) requests.push(request)
    const { status, body, headers, drop, before } = takeFault(faults, request) ?? {}
    await before?.()
    if (drop === "before") return null
    if (status)
      return { status, headers, body: body ?? new FrappeError(status, FAULT_TYPES[status] ?? "Exception").body }
    const reply = await Promise.resolve()
      .then(() =>
        relay ? relay(request, Boolean(req.headers.authorization)) : serve(request, req.headers.authorization),
      )
      .catch(toReply)
    return drop ? null : reply
  }

  const server = createServer(async (req, res) => {
    const reply = await answer(req).catch(toReply)
    if (!reply) return void req.socket.destroy()
    const { status, body, headers } = reply
    const isJson = typeof body !== "string" && !Buffer.isBuffer(body)
    const type = isJson ? "application/json" : typeof body === "string" ? "text/html" : "application/octet-stream"
    // Like gunicorn's plain workers, it keeps no connection open.
    res.writeHead(status, {
      "Content-Type": type,
      Date: site.now().toHTTP()!,
      Connection: "close",
      ...allowanceHeaders(site),
      ...headers,
    })
    res.end(isJson ? JSON.stringify(body) : body)
  })
  await once(server.listen(port, "127.0.0.1"), "listening")
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  return {
    url,
    env: { ERPNEXT_URL: url, ERPNEXT_API_KEY: key, ERPNEXT_API_SECRET: secret, ERPNEXT_WEBHOOK_SECRET: webhookSecret },
    site,
    faults,
    requests,
    reset() {
      site.reset()
      faults.length = requests.length = 0
    },
    async close() {
      site.webhooks.lost = true
      server.close().closeAllConnections()
      await once(server, "close")
    },
  }
}
