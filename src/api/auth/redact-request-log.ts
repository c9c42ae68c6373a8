import type { IncomingMessage } from "node:http"
import { createRequire } from "node:module"

type LoggedRequest = IncomingMessage & { originalUrl?: string }
type Morgan = { token(name: string, read: (req: LoggedRequest) => string | undefined): void }

function redact(url?: string): string | undefined {
  return url?.replace(/([?&](?:token|code|state|binding)=)[^&]*/g, "$1redacted")
}

/** Medusa logs each request's URL and referrer, and those of a reset link or a return from Facebook open accounts. */
export function redactRequestLog(): void {
  // Medusa has no setting for this, but its request logger lets a field be defined again.
  const morgan: Morgan = createRequire(require.resolve("@medusajs/framework"))("morgan")
  morgan.token("url", (req) => redact(req.originalUrl ?? req.url))
  morgan.token("referrer", (req) => redact(req.headers.referer))
}
