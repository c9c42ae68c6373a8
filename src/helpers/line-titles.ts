type Titled = { title: string; product_title?: string | null; variant_title?: string | null }

export function lineTitle(line: Titled): string {
  return line.product_title ?? line.title
}

/** Empty for a product without variants, whose only one Medusa calls the default. */
export function variantTitle(line: Titled): string {
  const title = line.variant_title ?? ""
  return /^default(?: variant| option value)?$/i.test(title) || title === lineTitle(line) ? "" : title
}
