import { existsSync } from "node:fs"
import { join } from "node:path"
import { documented, sh, write } from "./host"

const CONFIG = `
  declare const process: { env: Record<string, string> }
  const headers = { "x-publishable-api-key": process.env.KEY }
  const get = async <Answer>(path: string, init: RequestInit): Promise<Answer> =>
    (await fetch(process.env.BACKEND_URL + path, { ...init, headers })).json()
  export const sdk = { client: { fetch: get } }`

const PAGE = `
  import { createFacebookAuthHelpers } from "medusa-merchant-suite/helpers"
  import { renderToStaticMarkup } from "react-dom/server"
  import { type Components, Designed } from "./modules/design"

  const components: Components = { Header: () => <nav />, Hero: ({ title }) => <h1>{title}</h1>, Footer: () => <footer /> }
  // @ts-expect-error A hero has no such setting.
  export const wrong: Components = { Hero: ({ price }) => price }
  // @ts-expect-error The address is text.
  export const alsoWrong = () => createFacebookAuthHelpers({ baseUrl: 9000 })

  async function main() {
    const home = await Designed({ area: "pages.Home", components })
    const layout = await Designed({ area: "layout", components: { ...components, PropsChildren: () => home } })
    console.log(renderToStaticMarkup(layout), Object.keys(createFacebookAuthHelpers({ baseUrl: "http://localhost" })).join())
  }
  void main()`

export function storefrontSuite(world, folder: string) {
  it("lets a storefront without Medusa draw the design and use the helpers, with types", async () => {
    const packages = ["react@19", "react-dom@19", "@types/react@19", "@types/react-dom@19", "typescript@5", "tsx@4"]
    // Medusa's Next.js starter resolves modules in this older way.
    const compilerOptions = {
      ...{ target: "ES2022", module: "esnext", moduleResolution: "node", jsx: "react-jsx", strict: true },
      ...{ esModuleInterop: true, skipLibCheck: true, noEmit: true, types: [], paths: { "@lib/*": ["./src/lib/*"] } },
    }
    write(folder, {
      "package.json": { name: "storefront", private: true },
      "tsconfig.json": { compilerOptions },
      "src/lib/config.ts": CONFIG,
      "src/modules/design/index.tsx": documented("src/modules/design/index.tsx"),
      "src/page.tsx": PAGE,
    })
    await sh(folder, ["npm", "install", "--no-audit", "--no-fund", world.spec, ...packages])
    await sh(folder, ["node_modules/.bin/tsc"])

    const env = { BACKEND_URL: world.api.url, KEY: world.api.keyHeader["x-publishable-api-key"] }
    const printed = await sh(folder, ["node_modules/.bin/tsx", "src/page.tsx"], env)

    expect(printed).toMatch(
      /--shop-.*#123456.*<nav><\/nav><div class="[^"]*ds:bg-\[#123456]"><h1>From a plugin<\/h1><\/div><footer>/s,
    )
    expect(printed).toContain("initiateFacebookLogin,handleFacebookCallback")
    expect(existsSync(join(folder, "node_modules/@medusajs"))).toBe(false)
  })
}
