import { type BuiltInPageKey, contentPageKey } from "@design/pages"
import type { ReactNode } from "react"
import { EmptyState } from "@/components/ui/empty-state"
import { localizeHref } from "@/lib/links"
import { getVisit } from "@/lib/visit"
import type { Preview } from "./draft"
import { PreviewLoader } from "./preview-loader"

const SECTIONS = new Map<string, BuiltInPageKey>([
  ["", "Home"],
  ["store", "Store"],
  ["products", "Product"],
  ["categories", "Category"],
  ["collections", "Collection"],
])

const PROBLEMS = {
  expired: {
    title: "This preview link has expired",
    text: "Ask for a new link, or open the preview again from Storefront Design in the admin.",
  },
  unreachable: {
    title: "The preview cannot be loaded",
    text: "The store is not answering. Reload this page in a moment.",
  },
}

function pageKeyAt(path: string): string | null {
  const [, section, slug] = path.split("/")
  return section === "pages" && slug ? contentPageKey(slug) : (SECTIONS.get(section) ?? null)
}

export async function PreviewShell({
  preview,
  children,
}: {
  preview: Preview
  children: ReactNode
}): Promise<ReactNode> {
  const visit = await getVisit()
  const liveHref = localizeHref("/", { ...visit, previewToken: undefined })
  return (
    <>
      {preview.problem ? (
        <main data-page-failed>
          <EmptyState heading="h1" {...PROBLEMS[preview.problem]}>
            <a href={liveHref} className="text-link">
              Go to the shop
            </a>
          </EmptyState>
        </main>
      ) : (
        children
      )}
      <PreviewLoader
        name={preview.draft?.name}
        liveHref={liveHref}
        origins={preview.origins}
        page={pageKeyAt(visit.path)}
        path={visit.path}
        revision={preview.draft?.revision}
      />
    </>
  )
}
