import { isSafeLink } from "@design/safe-values"
import type { ReactNode } from "react"
import ReactMarkdown, { type Components } from "react-markdown"
import { ShopLink } from "@/components/ui/shop-link"
import { imageUrl, resizedUrl } from "@/lib/images"

async function TextPicture({ source, ...props }: { source: string; alt: string; title?: string }): Promise<ReactNode> {
  return <img src={await resizedUrl(source, 1200)} loading="lazy" {...props} />
}

const COMPONENTS: Components = {
  // The page has its own main heading.
  h1: "h2",
  a: ({ href, title, children }) =>
    href ? (
      <ShopLink href={href} title={title}>
        {children}
      </ShopLink>
    ) : (
      children
    ),
  img: ({ src, alt = "", title }) => (src ? <TextPicture source={String(src)} alt={alt} title={title} /> : alt),
}

function safeUrl(url: string, attribute: string): string | undefined {
  if (attribute === "src") return imageUrl(url)
  return isSafeLink(url) ? url : undefined
}

/** HTML in the text is shown as text. A link or image with an unsafe address leaves only its words. */
export function Markdown({ text, className = "" }: { text: string; className?: string }): ReactNode {
  if (!text.trim()) return null
  return (
    <div className={`rich-text ${className}`}>
      <ReactMarkdown components={COMPONENTS} urlTransform={safeUrl}>
        {text}
      </ReactMarkdown>
    </div>
  )
}
