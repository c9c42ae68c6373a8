export { default } from "../page"

// Drawn once for all visitors, and cached. Next hides every cookie and header from such a page.
export const dynamic = "force-static"
