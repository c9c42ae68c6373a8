import type { ReactNode } from "react"
import { loadContext, loadLayoutConfig } from "@/layout-system/configloader"
import { DynamicLayoutRenderer } from "@/layout-system/renderer"

export default async function ShopLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [nodes, context] = await Promise.all([loadLayoutConfig(), loadContext()])
  return (
    <>
      <a
        href="#content"
        className="bg-shop-primary text-shop-on-primary fixed top-2 left-2 z-50 px-4 py-2 text-sm not-focus:-translate-y-20"
      >
        Skip to content
      </a>
      <DynamicLayoutRenderer nodes={nodes} context={{ ...context, page: children }} />
    </>
  )
}
