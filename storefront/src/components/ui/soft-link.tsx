"use client"

import Link, { useLinkStatus } from "next/link"
import type { ComponentProps, ReactNode } from "react"

/** The stylesheet draws a progress bar while this is on the page. */
export function Navigating({ pending }: { pending: boolean }): ReactNode {
  return pending && <span hidden data-navigating />
}

function LinkProgress(): ReactNode {
  return <Navigating pending={useLinkStatus().pending} />
}

/** Opens a page without a full load. Nothing is fetched ahead, because the browser would keep its prices for minutes. */
export function SoftLink({ children, ...props }: ComponentProps<typeof Link>): ReactNode {
  return (
    <Link prefetch={false} {...props}>
      {children}
      <LinkProgress />
    </Link>
  )
}
