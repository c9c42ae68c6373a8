import { notFound } from "next/navigation"

export { metadata } from "../not-found"

/** Catches unknown addresses, so that their 404 has the design's header and footer. */
export default function UnknownPage(): never {
  notFound()
}
