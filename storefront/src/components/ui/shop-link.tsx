import type { ComponentProps, ReactElement, ReactNode } from "react"
import { isOutsideLink } from "@/lib/links"
import { shopHref } from "@/lib/visit"
import { Button } from "./button"
import { SoftLink } from "./soft-link"

/** `isFile` is for an address that answers with a file and not with a page. */
type LinkProps = Omit<ComponentProps<"a">, "ref"> & { href: string; isFile?: boolean; scroll?: boolean }

/** A link that keeps the country and a preview's token. */
export async function ShopLink({ href, isFile, scroll, ...props }: LinkProps): Promise<ReactElement> {
  const address = await shopHref(href)
  if (isFile || isOutsideLink(href) || href.startsWith("#")) return <a {...props} href={address} />
  return <SoftLink {...props} href={address} scroll={scroll} />
}

type ButtonLinkProps = LinkProps & Pick<ComponentProps<typeof Button>, "variant" | "size">

export async function ButtonLink({ variant, size = "large", className, ...link }: ButtonLinkProps): Promise<ReactNode> {
  return (
    <Button asChild variant={variant} size={size} className={className}>
      {await ShopLink(link)}
    </Button>
  )
}
