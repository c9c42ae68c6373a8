import { fingerprint, sourceFiles, withImports } from "../build/sources"
import { useFolder } from "./folder"

const write = useFolder()
const current = () => fingerprint(withImports(sourceFiles(["admin"], write())))

const PROJECT = {
  "admin/page.tsx": 'import {\n  steps,\n} from "../shared/steps"\nimport type { Row } from "../shared/types"',
  "shared/steps.ts": 'export * from "./names"',
  "shared/names/index.ts": "",
  "shared/types.ts": "",
}

beforeEach(() => void write(PROJECT))

it.each(["admin/page.tsx", "admin/new.css", "shared/steps.ts", "shared/names/index.ts"])(
  "builds again when %s changes",
  (file) => {
    const before = current()
    write({ [file]: `${PROJECT[file] ?? ""}\n` })
    expect(current()).not.toBe(before)
  },
)

it("builds nothing for a file saved unchanged, a test, an output or a type", () => {
  const before = current()
  write({ ...PROJECT, "admin/__tests__/a.spec.ts": "x", "admin/.next/a.js": "x", "shared/types.ts": "x" })
  expect(current()).toBe(before)
})
