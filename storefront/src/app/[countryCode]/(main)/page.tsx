import type { Metadata } from "next"
import type { ReactNode } from "react"
import { loadPageConfig } from "@/layout-system/configloader"
import { firstHero, PageNodes } from "@/layout-system/page-nodes"
import { shopName } from "@/lib/data/shop"
import { pageMetadata } from "@/lib/metadata"

export async function generateMetadata(): Promise<Metadata> {
  const hero = firstHero(await loadPageConfig("Home"))?.config
  return pageMetadata({ description: hero?.subtitle, image: hero?.image })
}

export default async function HomePage(): Promise<ReactNode> {
  return <PageNodes page="Home" heading={<h1 className="sr-only">{await shopName()}</h1>} />
}
