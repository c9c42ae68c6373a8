import { readFileSync } from "node:fs"
import { join } from "node:path"
import { titled } from "./client"

const fixture = (name) => readFileSync(join(__dirname, "../../fixtures/designs", name))

export function fileSuite(client) {
  it.each([
    ["guideline-example.jsonc", []],
    ["legacy-array.json", []],
    ["pages-only.json", ["starter_layout"]],
    ["unknown-component.json", ["unknown_component", "unknown_field"]],
  ])("imports and publishes %s", async (name, warnings) => {
    const { data } = await client.import(fixture(name))
    expect(data).toMatchObject({ storefront_design: { name: "Imported design", is_live: false }, errors: [] })
    expect(data.warnings.map(({ code }) => code)).toEqual(warnings)
    expect((await client.publish(data.storefront_design)).status).toBe(200)
    expect((await client.live()).data.design).toMatchObject(data.storefront_design.document)
  })

  it("loses nothing between export and import, not even the order of keys", async () => {
    const text =
      '{"layout":[{"Mystery":{"config":{"zz":1,"a":"\\u0000 \\ud83d Größe","__proto__":{"b":null}}}}],"pages":{"Blog":[]},"extra":[1.5]}'
    const first = (
      await client.import(Buffer.from(`\uFEFF${text}`, "utf16le"), `?name=${encodeURIComponent('Größe/"1"')}`)
    ).data.storefront_design
    const exported = await client.api.get(`/admin/storefront-designs/${first.id}/export`, {
      ...client.admin,
      responseType: "arraybuffer",
    })
    expect(exported.headers["content-disposition"]).toMatch(/^attachment; filename="Gr.+e-1-\.json"/)

    const second = (await client.import(exported.data)).data.storefront_design
    expect(JSON.stringify(second.document)).toBe(text)
  })

  it("imports a design near the limits", async () => {
    const Home = Array(1999).fill({ Hero: { config: { title: "x".repeat(450) } } })
    const { storefront_design } = (await client.import(Buffer.from(JSON.stringify({ ...titled(""), pages: { Home } }))))
      .data
    expect((await client.publish(await client.save(storefront_design, storefront_design.document))).status).toBe(200)
  })

  it("refuses a file that cannot be read, and creates nothing", async () => {
    for (const [bytes, reason] of [
      [Buffer.from('{\n  "layout": [,]\n}'), "Line 2, column 14"],
      [Buffer.alloc(0), "empty"],
      [Buffer.alloc(2_000_000, " "), "larger than 1 MB"],
      [Buffer.from("[".repeat(900_000)), "nested too deeply"],
      [Buffer.from(JSON.stringify(Array(2001).fill({ Hero: {} }))), "more than 2,000 components"],
    ]) {
      expect(await client.import(bytes)).toMatchObject({
        status: 400,
        data: { type: "invalid_data", message: expect.stringContaining(reason) },
      })
    }
    expect((await client.get("")).data.count).toBe(0)
  })
}
