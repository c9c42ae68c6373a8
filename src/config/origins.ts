import { isLoopback, LOOPBACK_HOSTS } from "../helpers/loopback"

export { isLoopback }

/** Whether another machine could reach the address. */
export function isPublic(url: string): boolean {
  return !isLoopback(url) && !/^127(\.\d+){3}$|\.localhost$/.test(new URL(url).hostname)
}

/** The URL's origin, and for a loopback URL the same origin under loopback's other names. */
export function originAliases(url: string): string[] {
  const { origin, protocol, port } = new URL(url)
  return isLoopback(url) ? LOOPBACK_HOSTS.map((host) => new URL(`${protocol}//${host}:${port}`).origin) : [origin]
}
