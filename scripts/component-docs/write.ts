import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT } from "../lib/paths"
import { componentDocs } from "./markdown"

writeFileSync(join(ROOT, "docs/components.md"), componentDocs())
