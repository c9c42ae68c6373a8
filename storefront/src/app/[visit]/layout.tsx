import { themeVariables } from "@design/theme"
import type { Metadata } from "next"
import type { ReactNode } from "react"
import { loadDesign, loadPreview, loadTheme } from "@/layout-system/configloader"
import { PreviewShell } from "@/layout-system/preview/preview-shell"
import { shopName } from "@/lib/data/shop"
import { preloadFonts } from "@/lib/fonts"
import { resizedUrl } from "@/lib/images"
import { NOT_INDEXED } from "@/lib/metadata"
import { storefrontUrl } from "@/lib/settings"
import { getVisit } from "@/lib/visit"
import "@/styles/globals.css"

export async function generateMetadata(): Promise<Metadata> {
  const [name, { previewToken }, { branding }] = await Promise.all([shopName(), getVisit(), loadTheme()])
  const icon = await resizedUrl(branding.favicon, 192)
  return {
    metadataBase: new URL(storefrontUrl()),
    // A word joiner keeps a "%s" in the shop's name from being taken for the page's title.
    title: { default: name, template: `%s | ${name.replaceAll("%s", "%\u2060s")}` },
    icons: icon ? { icon, apple: icon } : { icon: "/icon.svg" },
    ...(previewToken && NOT_INDEXED),
  }
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [{ design, css }, preview] = await Promise.all([loadDesign(), loadPreview()])
  preloadFonts(await loadTheme())
  return (
    <html lang="en" style={themeVariables(design.theme)}>
      <body className="font-body flex min-h-dvh flex-col antialiased">
        <style>{css}</style>
        {preview ? <PreviewShell preview={preview}>{children}</PreviewShell> : children}
      </body>
    </html>
  )
}
