import { sdk } from "./sdk"

export async function fetchFile(path: string, query?: Record<string, string>): Promise<Blob> {
  return (await sdk.client.fetch<Response>(path, { query, headers: { accept: "*/*" } })).blob()
}

export function saveFile(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name })
  link.click()
  URL.revokeObjectURL(link.href)
}
