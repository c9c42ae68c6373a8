import { subscribe } from "node:diagnostics_channel"
import type { IncomingMessage } from "node:http"
import { hopsHeader, withHop } from "./client-address"

/**
 * Next shows a page no socket, and keeps an X-Forwarded-For that the client wrote itself. So the peer's address is
 * noted as Node receives each request. The backend, which knows the trusted proxies, decides which hop is the client.
 */
export function watchConnections(): void {
  const name = hopsHeader()
  subscribe("http.server.request.start", (message) => {
    const { headers, socket } = (message as { request: IncomingMessage }).request
    // Next passes some requests on to itself, headers and all.
    headers[name] = withHop(headers[name] ?? headers["x-forwarded-for"], socket.remoteAddress)
  })
}
