import { signInAdmin } from "../../support/admin"
import { BASE, titled } from "./client"

export function draftSuite(client) {
  it("creates a design from each preset, and lists them in pages", async () => {
    const { presets } = (await client.get("/presets")).data
    for (const { id, name } of presets) {
      expect((await client.post("", { name, preset: id })).data).toMatchObject({
        storefront_design: { name, revision: 1, is_live: false },
        errors: [],
        warnings: [],
      })
    }
    expect((await client.get("?limit=1")).data).toMatchObject({
      storefront_designs: [{ name: presets.at(-1).name, saved_by: { name: "admin@example.com" } }],
      count: presets.length,
      offset: 0,
      limit: 1,
    })
    expect((await client.get("?is_live=true")).data.count).toBe(0)
    expect((await client.get("/schema")).data.$defs.nodes.items.properties).toHaveProperty("Hero")
  })

  it("saves an unfinished draft and says what is wrong with it", async () => {
    const { id } = await client.create(titled("One"))
    const document = { ...titled("Two", { variant: "huge" }), layout: [] }
    const { status, data } = await client.post(`/${id}`, { revision: 1, document })
    expect(status).toBe(200)
    expect(data.storefront_design).toMatchObject({ revision: 2, document })
    expect(data.errors.map(({ code }) => code)).toEqual(["page_slot", "wrong_value"])
  })

  it("replaces the document on a save and keeps it on a rename", async () => {
    const design = await client.save(await client.create({ ...titled("One"), theme: { radius: 0 } }), titled("Two"))
    const { data } = await client.post(`/${design.id}`, { revision: design.revision, name: "  Größe <b>  " })
    expect(data.storefront_design.name).toBe("Größe <b>")
    expect(data.storefront_design.document).toEqual(titled("Two"))
  })

  it("lets exactly one of many saves on one revision win", async () => {
    const { id } = await client.create(titled("Start"))
    const titles = ["A", "B", "C", "D", "E", "F", "G", "H"]
    const answers = await Promise.all(
      titles.map((title) => client.post(`/${id}`, { revision: 1, document: titled(title) })),
    )
    const statuses = answers.map(({ status }) => status)
    expect(statuses.toSorted()).toEqual([200, 409, 409, 409, 409, 409, 409, 409])
    expect((await client.get(`/${id}`)).data.storefront_design).toMatchObject({
      revision: 2,
      document: titled(titles[statuses.indexOf(200)]),
    })
  })

  it("says who saved first", async () => {
    const { id } = await client.create(titled("Start"))
    const other = await signInAdmin(client.api, client.getContainer(), { email: "other@example.com" })
    await client.request("POST", `${BASE}/${id}`, { revision: 1, document: titled("Theirs") }, other.headers)
    expect((await client.post(`/${id}`, { revision: 1, document: titled("Mine") })).data).toMatchObject({
      type: "conflict",
      message: expect.stringContaining("other@example.com has saved this design"),
      storefront_design: { revision: 2, document: titled("Theirs") },
    })
  })

  it("refuses bad input with a reason, and keeps the draft", async () => {
    const { id } = await client.create(titled("Start"))
    const deep = `{"revision": 1, "document": ${"[".repeat(100_000)}${"]".repeat(100_000)}}`
    const refusals = [
      [{ document: titled("No revision") }, "revision"],
      [{ revision: 1, is_live: true }, "is_live"],
      [{ revision: 1, name: " " }, "name"],
      [{ revision: 1, name: "a\u0000b" }, "one line"],
      [{ revision: 1, document: null }, "not a design"],
      [{ revision: 1, document: { layout: [{}] } }, "layout[0]"],
      [{ revision: 1, document: titled("x".repeat(1_100_000)) }, "larger than 1 MB"],
      [{ revision: 1, document: titled("x".repeat(4_500_000)) }, "larger than 1 MB"],
      [Buffer.from(deep), "nested too deeply"],
    ]
    for (const [body, reason] of refusals) {
      const { status, data } = await client.request("POST", `${BASE}/${id}`, body, {
        ...client.admin.headers,
        "content-type": "application/json",
      })
      expect({ status, ...data }).toMatchObject({
        status: 400,
        type: "invalid_data",
        message: expect.stringContaining(reason),
      })
    }
    expect((await client.post("", { name: "A", preset: "nope" })).status).toBe(400)
    expect((await client.get(`/${id}`)).data.storefront_design).toMatchObject({
      revision: 1,
      document: titled("Start"),
    })
  })

  it("answers only admins, and 404 for a deleted design", async () => {
    const design = await client.create(titled("Start"))
    await client.publish(design)
    const [version] = await client.versions(design)
    await client.publish(await client.create(titled("Next")))
    const own = [
      ...["", "/export", "/versions", `/versions/${version.id}`].map((path) => ["GET", path]),
      ...["", "/publish", `/versions/${version.id}/restore`].map((path) => ["POST", path, { revision: 1 }]),
      ["POST", "/preview", {}],
      ["POST", "/schedule", { revision: 1, publish_at: "2100-01-01T00:00:00Z" }],
      ["DELETE", "/schedule"],
      ["DELETE", ""],
    ].map(([method, path, body]) => [method, `${BASE}/${design.id}${path}`, body])
    const general = [
      ...["", "/schema", "/presets", "/live", "/storefront"].map((path) => ["GET", BASE + path]),
      ["POST", BASE],
      ["POST", `${BASE}/import`],
    ]

    for (const [method, url, body] of [...own, ...general]) {
      expect([method, url, (await client.request(method, url, body, client.store.headers)).status]).toEqual([
        method,
        url,
        401,
      ])
    }
    expect((await client.delete(`/${design.id}`)).data).toEqual({
      id: design.id,
      object: "storefront_design",
      deleted: true,
    })
    for (const [method, url, body] of own) {
      expect([method, url, (await client.request(method, url, body)).status]).toEqual([method, url, 404])
    }
  })
}
