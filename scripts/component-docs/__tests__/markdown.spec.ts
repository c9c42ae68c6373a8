import { readFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT } from "../../lib/paths"
import { componentDocs } from "../markdown"

// Prettier pads a table's cells, and Git may change line ends.
const unpadded = (text: string) => text.replace(/ +/g, " ").replace(/-{3,}/g, "---").split(/\r?\n/)

it("has docs/components.md in step with the catalogue (run npx tsx scripts/component-docs/write.ts)", () => {
  expect(unpadded(readFileSync(join(ROOT, "docs/components.md"), "utf8"))).toEqual(unpadded(componentDocs()))
})
