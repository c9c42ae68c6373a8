import type { ComponentProps, ReactNode } from "react"
import { shopHref } from "@/lib/visit"
import { Button } from "./button"

type LinkProps = ComponentProps<"a"> & { href: string }

/**
 * A link that keeps the country and a preview's token. It loads a whole page on purpose: Next's client-side
 * navigation keeps the layout, and would go on showing an old design and cart count around a new page.
 */
export async function ShopLink({ href, ...props }: LinkProps): Promise<ReactNode> {
  return <a {...props} href={await shopHref(href)} />
}

type ButtonLinkProps = LinkProps & Pick<ComponentProps<typeof Button>, "variant" | "size">

export async function ButtonLink({
  href,
  variant,
  size = "large",
  className,
  ...props
}: ButtonLinkProps): Promise<ReactNode> {
  return (
    <Button asChild variant={variant} size={size} className={className}>
      <a {...props} href={await shopHref(href)} />
    </Button>
  )
}
