import type { ReactNode } from "react"
import { ButtonLink } from "@/components/ui/shop-link"

export type LinkConfig = { label: string; href: string }

export function isComplete({ label, href }: LinkConfig): boolean {
  return label.trim() !== "" && href !== ""
}

export function ConfigButton({ link, variant }: { link: LinkConfig; variant?: "primary" | "secondary" }): ReactNode {
  if (!isComplete(link)) return null
  return (
    <ButtonLink href={link.href} variant={variant}>
      {link.label}
    </ButtonLink>
  )
}
