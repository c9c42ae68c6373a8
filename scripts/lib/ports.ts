import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"

/** Listens and lets go at once. Resolves to the port, and rejects as `listen` does. */
export async function tryPort(port: number, host: string): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, host)
  await once(server, "listening")
  const bound = (server.address() as AddressInfo).port
  await once(server.close(), "close")
  return bound
}

export function freePort(): Promise<number> {
  return tryPort(0, "127.0.0.1")
}
