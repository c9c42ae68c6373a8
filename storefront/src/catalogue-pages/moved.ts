import type { HandleType } from "@helpers/catalogue-api"
import { notFound, permanentRedirect } from "next/navigation"
import { findNewHandle } from "@/lib/data/listing"
import { categoryPath, collectionPath, productPath } from "@/lib/links"
import { getVisit, shopHref } from "@/lib/visit"

const PATHS = { product: productPath, category: categoryPath, collection: collectionPath }

export async function redirectTo(type: HandleType, handle: string): Promise<never> {
  permanentRedirect(await shopHref(PATHS[type](handle) + (await getVisit()).search))
}

/** For a handle that nothing has today. */
export async function movedOrMissing(type: HandleType, handle: string): Promise<never> {
  return redirectTo(type, (await findNewHandle(type, handle)) ?? notFound())
}
