import { writeFile } from "node:fs/promises"
import path from "node:path"
import sharp from "sharp"
import { SHOP_PRODUCTS } from "../../src/onboarding/sample-shop/catalogue"
import { GUIDE_PRODUCT, type SampleProduct, type Subject } from "../../src/onboarding/samples/catalogue"
import { picturesOf } from "../../src/onboarding/samples/pictures"
import { candle, lamp, planter, vase } from "./decor"
import { PALETTE, scene } from "./scene"
import { bowl, mug, teapot } from "./tableware"
import { blanket, cushion } from "./textiles"

const SUBJECTS: Record<Subject, { draw: (colour: string) => string; wall: string; detail: string }> = {
  mug: { draw: mug, wall: "#e5d7c5", detail: "250 350 400 500" },
  teapot: { draw: teapot, wall: "#d9dccd", detail: "70 300 420 525" },
  bowl: { draw: bowl, wall: "#d5dade", detail: "110 350 400 500" },
  vase: { draw: vase, wall: "#e8ddcc", detail: "200 330 400 500" },
  planter: { draw: planter, wall: "#e5d7c5", detail: "200 350 400 500" },
  lamp: { draw: lamp, wall: "#cfc4b5", detail: "170 300 420 525" },
  candle: { draw: candle, wall: "#dfc9b9", detail: "200 340 400 500" },
  cushion: { draw: cushion, wall: "#d9dccd", detail: "100 250 400 500" },
  blanket: { draw: blanket, wall: "#e6d5c8", detail: "290 380 400 500" },
}

async function render(products: SampleProduct[], folder: string): Promise<void> {
  const rendered: Record<string, string> = {}
  for (const product of products) {
    const { draw, wall, detail } = SUBJECTS[product.subject]
    for (const picture of picturesOf(product)) {
      const svg = scene(draw(PALETTE[picture.tone]), wall, picture.is_detail ? detail : undefined)
      const jpeg = await sharp(Buffer.from(svg)).jpeg({ quality: 82, mozjpeg: true }).toBuffer()
      rendered[picture.file] = jpeg.toString("base64")
    }
  }
  const target = path.join(__dirname, "../../src/onboarding", folder, "rendered-pictures.json")
  await writeFile(target, `${JSON.stringify(rendered, null, 2)}\n`)
}

void render(SHOP_PRODUCTS, "sample-shop").then(() => render([GUIDE_PRODUCT], "samples"))
