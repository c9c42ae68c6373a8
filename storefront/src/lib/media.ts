import { retrieveShop } from "./data/shop"
import { backendUrl, internalBackendUrl } from "./settings"

/** A folder of the shop's own files: its name under `/media`, and its address for browsers and for this server. */
type Store = { name: string; url: string; internalUrl: string }

const TYPES = new Map(Object.entries({ jpg: "jpeg", jpeg: "jpeg", png: "png", webp: "webp", avif: "avif" }))

/** Only photos are resized. An SVG file, which can hold script, is never served from the shop's address. */
export function photoTypeOf(path: string): string | undefined {
  const type = TYPES.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase())
  return type && `image/${type}`
}

async function listStores(): Promise<Store[]> {
  const bucket = (await retrieveShop().catch(() => undefined))?.file_url?.replace(/\/*$/, "/")
  const ofBackend = ["static", "sample-pictures"].map((name) => ({
    name,
    url: `${backendUrl()}/${name}/`,
    internalUrl: `${internalBackendUrl()}/${name}/`,
  }))
  return bucket ? [...ofBackend, { name: "files", url: bucket, internalUrl: bucket }] : ofBackend
}

export async function toMediaPath(address: string): Promise<string | undefined> {
  const url = URL.parse(address)
  if (!url || url.search || url.hash || !photoTypeOf(url.pathname)) return undefined
  const store = (await listStores()).find((each) => url.href.startsWith(each.url))
  // Medusa leaves a percent sign in an upload's name as it is.
  return store && `/media/${store.name}/${url.href.slice(store.url.length).replace(/%(?![\da-f]{2})/gi, "%25")}`
}

/** Where the file is, unless the path leads anywhere but into one of the stores. */
export async function fromMediaPath(path: string): Promise<string | undefined> {
  const [, name, file] = /^\/media\/([^/]+)\/(.+)$/.exec(path) ?? []
  const store = (await listStores()).find((each) => each.name === name)
  const url = store && URL.parse(store.internalUrl + file)?.href
  const climbs = /(?:^|\/|%2f|%5c)(?:\.|%2e){2}(?:\/|%2f|%5c)/i.test(file)
  return url && !climbs && url.startsWith(new URL(store.internalUrl).href) ? url : undefined
}
