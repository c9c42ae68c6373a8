import type { ReactNode } from "react"
import { withQuery } from "@/lib/account/paths"
import { Page } from "../ui/page"
import { ShopLink } from "../ui/shop-link"

/** The frame of the pages that let a shopper in. */
export function Entrance({
  title,
  intro,
  children,
}: {
  title: string
  intro?: string
  children: ReactNode
}): ReactNode {
  return (
    <Page>
      <div className="mx-auto flex max-w-sm flex-col gap-6 md:py-8">
        <div className="text-center">
          <h1 className="text-3xl tracking-tight md:text-4xl">{title}</h1>
          {intro && <p className="text-shop-muted mt-3">{intro}</p>}
        </div>
        {children}
      </div>
    </Page>
  )
}

type OnwardProps = { question?: string; to: string; returnTo?: string; children: ReactNode }

export function Onward({ question, to, returnTo, children }: OnwardProps): ReactNode {
  return (
    <p className="text-shop-muted text-center text-sm">
      {question}{" "}
      <ShopLink href={withQuery(to, { return_to: returnTo })} className="text-link text-shop-text inline-block py-1">
        {children}
      </ShopLink>
    </p>
  )
}

export function ReturnTo({ value }: { value?: string }): ReactNode {
  return value && <input type="hidden" name="return_to" value={value} />
}
