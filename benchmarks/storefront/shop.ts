import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { setTimeout as pause } from "node:timers/promises"
import sharp from "sharp"
import { connectTo } from "../../integration-tests/support/clients"
import { killed, openRig } from "../../integration-tests/support/rig"
import { TASK_ROWS } from "../../integration-tests/support/tasks"
import { ensureBuilt } from "../../scripts/build/ensure-built"
import { storefrontIn } from "../../scripts/build/targets"
import { storefrontOptions, untilHealthy } from "../../scripts/launcher/servers"
import { ROOT, STOREFRONT_DIR } from "../../scripts/lib/paths"
import { freePort } from "../../scripts/lib/ports"
import { Child } from "../../scripts/processes/child"
import { uploadFolders } from "../../src/config/storage"
import { addCatalogue } from "./catalogue"

export type BenchShop = {
  url: string
  api: Awaited<ReturnType<typeof connectTo>>
  photos: string[]
  products: number
  publish(design: { preset: string } | { document: object }): Promise<void>
  close(): Promise<unknown>
}

// Beside the storefront, so that its relative paths hold.
const COPY = join(ROOT, ".storefront-bench")
/** The proxy leaves `media` alone, so the static page is as plain as Next can serve one. */
const ADDED = {
  "by-hand.tsx": "[visit]/by-hand/page.tsx",
  "static-layout.tsx": "media/plain/layout.tsx",
  "static-page.tsx": "media/plain/[words]/page.tsx",
  "empty-cache.ts": "api/empty-cache/route.ts",
}
const PHOTOS = 13

export function copyStorefront(): void {
  rmSync(join(COPY, "src"), { recursive: true, force: true })
  cpSync(STOREFRONT_DIR, COPY, { recursive: true, filter: (path) => !path.endsWith(".next") })
  for (const [file, place] of Object.entries(ADDED)) {
    mkdirSync(dirname(join(COPY, "src/app", place)), { recursive: true })
    cpSync(join(__dirname, "added", file), join(COPY, "src/app", place))
  }
}

/** A sample picture at 12 megapixels, with a sensor's grain. */
async function cameraPhoto(backendUrl: string): Promise<Buffer> {
  const size = { width: 3024, height: 4032 }
  const noise = { type: "gaussian" as const, mean: 128, sigma: 12 }
  const grain = await sharp({ create: { ...size, channels: 3, background: "gray", noise } })
    .jpeg({ quality: 100 })
    .toBuffer()
  return sharp(await (await fetch(`${backendUrl}/sample-pictures/shop/vase-clay.jpg`)).arrayBuffer())
    .resize(size)
    .composite([{ input: grain, blend: "overlay" }])
    .jpeg({ quality: 100, chromaSubsampling: "4:4:4" })
    .toBuffer()
}

/** The sample shop with this many products added and indexed, behind a storefront of its own. */
export async function openBenchShop(products: number): Promise<BenchShop> {
  const rig = await openRig()
  const port = await freePort()
  const backend = await rig.startBackend({ STOREFRONT_PORT: String(port) })
  const { shop } = backend
  await ensureBuilt(storefrontIn(COPY), shop.logDir)
  const api = await connectTo(backend.url)

  const { uploadDir } = uploadFolders(shop.settings.storage.dataDir)
  const photo = await cameraPhoto(backend.url)
  const names = Array.from({ length: PHOTOS }, (_, index) => `photo-${index}.jpg`)
  mkdirSync(uploadDir, { recursive: true })
  for (const name of names) writeFileSync(join(uploadDir, name), photo)
  const photos = names.map((name) => `${shop.settings.server.backendUrl}/static/${name}`)

  if (products) {
    await addCatalogue(rig, products, photos)
    const began = Date.now()
    // A saved region has every product compared with the index.
    await api.admin(`/regions/${(await api.admin("/regions")).regions[0].id}`, { metadata: { saved: began } })
    do await pause(1000)
    while ((await rig.sql(`select from (${TASK_ROWS}) task where is_due`)).length)
    console.log(
      `${products} products were indexed in ${((Date.now() - began) / 1000).toFixed(0)} s. A photo has ${(photo.length / 1e6).toFixed(1)} MB.`,
    )
    // What autovacuum does within a minute.
    await rig.sql("vacuum analyze")
  }
  const storefront = await untilHealthy(
    new Child({ ...storefrontOptions(shop, "start"), cwd: COPY }),
    "127.0.0.1",
    port,
  )
  return {
    ...{ api, photos, products, url: `http://localhost:${port}` },
    async publish(design) {
      const { id, revision } = (await api.admin("/storefront-designs", { name: "Benchmark", ...design }))
        .storefront_design
      await api.admin(`/storefront-designs/${id}/publish`, { revision })
      // The storefront's poll.
      await pause(2000)
    },
    close: () => Promise.all([killed(storefront), backend.kill()]).then(rig.close),
  }
}
