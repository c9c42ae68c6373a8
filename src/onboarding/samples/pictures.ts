import { GUIDE_PRODUCT, type SampleProduct, type Tone } from "./catalogue"

export type Picture = { file: string; url: string; tone: Tone; is_detail: boolean }

/** The address is relative to the backend, so it survives a change of host or port. */
export function pictureOf(product: SampleProduct, tone: Tone, is_detail = false): Picture {
  const file = `${product.subject}-${tone}${is_detail ? "-detail" : ""}.jpg`
  const folder = product.handle === GUIDE_PRODUCT.handle ? "" : "shop/"
  return { file, url: `/sample-pictures/${folder}${file}`, tone, is_detail }
}

/** A picture for each look, then a close-up of the first. */
export function picturesOf(product: SampleProduct): Picture[] {
  const tones = Object.values(product.look.values)
  return [...tones.map((tone) => pictureOf(product, tone)), pictureOf(product, tones[0], true)]
}
