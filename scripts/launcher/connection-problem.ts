import { errorCode } from "../lib/failure"

export type Service = {
  name: string
  defaultPort: number
  /** Words for a refusal of its own, such as a wrong password. They follow the server's address. */
  refusal: (message: string, code: string | undefined, url: URL) => string | undefined
}

export const WRONG_PASSWORD = "refused the user name or password"

/** Why a server could not be used, and what to do. It never repeats the address's password. */
export function connectionProblem(service: Service, address: string, error: unknown): string {
  const url = new URL(address)
  const server = `${url.hostname}:${url.port || service.defaultPort}`
  const message = error instanceof Error ? error.message : String(error)
  const code = errorCode(error)
  if (code === "ECONNREFUSED")
    return `nothing answers at ${server}. Start ${service.name} there, or correct the host and port`
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return `the host ${url.hostname} was not found. Check its spelling`
  const refusal = service.refusal(message, code, url)
  if (refusal) return `${server} ${refusal}`
  if (/time(d )?out/i.test(message))
    return `${server} did not answer in time. Check the host, the port and any firewall`
  return `connecting to ${server} failed: ${message.split("\n")[0].replace(/\.$/, "")}`
}
