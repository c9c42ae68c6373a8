import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { signOut } from "@/lib/account/actions/sign-in"
import type { Query } from "@/lib/account/paths"
import { givesQuotes } from "@/lib/quotes/data"
import { getVisit } from "@/lib/visit"
import { ActionForm } from "../form/action-form"
import { Page } from "../ui/page"
import { ShopLink } from "../ui/shop-link"
import { Message } from "./message"
import { VerifyReminder } from "./verify-reminder"

const SECTIONS = [
  { href: "/account", label: "Overview" },
  { href: "/account/orders", label: "Orders" },
  { href: "/account/quotes", label: "Quotes" },
  { href: "/account/addresses", label: "Addresses" },
  { href: "/account/profile", label: "Profile" },
]

/** Where a shopper would miss the orders that they placed as a guest. */
const REMINDED = ["/account", "/account/orders"]

type AccountPageProps = { title: string; intro?: string; query?: Query; children: ReactNode }

/** The frame of a signed-in customer's pages. */
export async function AccountPage({ title, intro, query, children }: AccountPageProps): Promise<ReactNode> {
  const { path } = await getVisit()
  const quotes = await givesQuotes()
  const sections = SECTIONS.filter(({ href }) => quotes || href !== "/account/quotes")
  const current = sections.findLast(({ href }) => path.startsWith(href))
  return (
    <Page>
      <div className="mx-auto max-w-3xl">
        <div className="mb-6 flex items-start justify-between gap-6">
          <div>
            <h1 className="text-3xl tracking-tight md:text-4xl">{title}</h1>
            {intro && <p className="text-shop-muted mt-3">{intro}</p>}
          </div>
          <ActionForm action={signOut} className="max-w-48 shrink-0 text-right">
            <button type="submit" className="text-link min-h-10 cursor-pointer text-sm">
              Sign out
            </button>
          </ActionForm>
        </div>
        <nav aria-label="Your account" className="mb-8 flex flex-wrap gap-x-4 border-b text-sm sm:gap-x-6">
          {sections.map((section) => (
            <ShopLink
              key={section.href}
              href={section.href}
              aria-current={section === current ? "page" : undefined}
              className={clx(
                "-mb-px border-b-2 py-3",
                section === current
                  ? "border-current font-medium"
                  : "text-shop-muted border-transparent hover:underline",
              )}
            >
              {section.label}
            </ShopLink>
          ))}
        </nav>
        <div className="flex flex-col gap-8">
          {query && <Message query={query} />}
          {REMINDED.includes(path) && <VerifyReminder />}
          {children}
        </div>
      </div>
    </Page>
  )
}

type SectionProps = { title: string; link?: { href: string; label: string }; children: ReactNode }

export function Section({ title, link, children }: SectionProps): ReactNode {
  return (
    <section className="flex min-w-0 flex-col gap-4">
      <div className="flex items-baseline justify-between gap-4">
        <h2 className="text-xl">{title}</h2>
        {link && (
          <ShopLink href={link.href} className="text-link shrink-0 py-1 text-sm">
            {link.label}
          </ShopLink>
        )}
      </div>
      {children}
    </section>
  )
}

export function NothingYet({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <div className="rounded-shop bg-shop-surface flex flex-col items-center gap-4 px-5 py-10 text-center">
      <p className="text-shop-muted">{text}</p>
      {children}
    </div>
  )
}
