import { MedusaError } from "@medusajs/framework/utils"
import { createStep, createWorkflow } from "@medusajs/framework/workflows-sdk"
import { starterDesign } from "../../../src/design/presets/starter"
import { publishDesignWorkflow } from "../../../src/workflows/storefront-design/publish-design"
import { scheduleDesignWorkflow } from "../../../src/workflows/storefront-design/schedule-design"
import { titled } from "./client"

export function publishingSuite(client) {
  it("serves the starter until something is published, and never a draft", async () => {
    const design = await client.create(titled("First"))
    expect((await client.live()).data).toEqual({ design: { theme: {}, ...starterDesign }, version: null, css: "" })

    expect((await client.publish(design)).data.storefront_design).toMatchObject({
      is_live: true,
      has_unpublished_changes: false,
    })
    expect(await client.save(design, titled("Second"))).toMatchObject({ is_live: true, has_unpublished_changes: true })
    expect((await client.live()).data).toMatchObject({
      design: titled("First"),
      version: (await client.versions(design))[0].id,
    })
  })

  it("publishes the compiled classes with the design", async () => {
    await client.publish(await client.create(titled("Styled", { className: "bg-[#123456] md:py-24" })))
    expect((await client.live()).data.css).toMatch(/background-color: #123456[^]*width >= 48rem/)
  })

  it("answers 304 until the next publish, without asking the database", async () => {
    const design = await client.create(titled("First"))
    await client.publish(design)
    const { etag } = (await client.live()).headers
    const query = jest.spyOn(
      Object.getPrototypeOf(client.getContainer().resolve("storefront_design")),
      "findLiveVersion",
    )

    expect((await client.live({ "if-none-match": etag, "cache-control": "no-cache" })).status).toBe(304)
    expect((await client.live()).status).toBe(200)
    expect(query).not.toHaveBeenCalled()

    await client.publish(await client.save(design, titled("Second")))
    expect((await client.live({ "if-none-match": etag })).data.design).toMatchObject(titled("Second"))
    expect(query).toHaveBeenCalledTimes(1)
    query.mockRestore()
  })

  it("refuses to publish an unfinished or stale draft", async () => {
    const design = await client.create(titled("Good"))
    await client.publish(design)
    const broken = await client.save(design, titled("Bad", { variant: "huge" }))

    expect(await client.publish(broken)).toMatchObject({
      status: 400,
      data: { message: expect.stringContaining('pages.Home[0] Hero: "variant" must be default, split or banner.') },
    })
    expect((await client.publish(design)).status).toBe(409)
    expect(await client.liveTitle()).toBe("Good")
  })

  it("adds a version, with author and time, only when the content has changed", async () => {
    let design = await client.create(titled("Same", { variant: "split" }))
    await Promise.all([client.publish(design), client.publish(design)])
    design = await client.save(design, {
      layout: [{ PropsChildren: {} }],
      pages: { Home: [{ Hero: { config: { variant: "split", title: "Same" } } }] },
    })
    await client.publish(design)
    await client.publish(await client.save(design, titled("New")))

    const author = { id: client.admin.user.id, name: "admin@example.com" }
    const versions = await client.versions(design)
    expect(versions).toEqual(
      [2, 1].map((number) => ({ id: expect.any(String), number, author, created_at: expect.any(String) })),
    )
    expect((await client.get(`/${design.id}/versions/${versions[0].id}`)).data).toMatchObject({
      version: { document: titled("New") },
      previous_document: titled("Same"),
    })
  })

  it("keeps the live design when an old version is restored", async () => {
    let design = await client.create(titled("Old"))
    await client.publish(design)
    design = await client.save(design, titled("New"))
    await client.publish(design)
    const [, old] = await client.versions(design)
    const restore = ({ id }, revision) => client.post(`/${id}/versions/${old.id}/restore`, { revision })

    expect((await restore(design, 1)).status).toBe(409)
    expect((await restore(await client.create(titled("Other")), 1)).status).toBe(404)
    expect((await restore(design, 2)).data.storefront_design).toMatchObject({ revision: 3, document: titled("Old") })
    expect(await client.liveTitle()).toBe("New")
    expect(await client.versions(design)).toHaveLength(2)
  })

  it("has one live design, even when several are published at once", async () => {
    const designs = await Promise.all(["A", "B", "C", "D"].map((title) => client.create(titled(title), title)))
    expect((await Promise.all(designs.map(client.publish))).map(({ status }) => status)).toEqual([200, 200, 200, 200])
    const live = (await client.get("?is_live=true")).data.storefront_designs
    expect(live.map(({ name }) => name)).toEqual([await client.liveTitle()])

    const earlier = designs.find(({ id }) => id !== live[0].id)
    await client.publish(earlier)
    expect(await client.liveTitle()).toBe(earlier.name)
    expect(await client.versions(earlier)).toHaveLength(1)
  })

  it("never deletes the live design", async () => {
    const design = await client.create(titled("Live"))
    await client.publish(design)
    expect(await client.delete(`/${design.id}`)).toMatchObject({
      status: 400,
      data: { message: expect.stringContaining("Publish another design first") },
    })
    expect(await client.liveTitle()).toBe("Live")
  })

  it("lets a host refuse a design, now or for later", async () => {
    for (const { hooks } of [publishDesignWorkflow, scheduleDesignWorkflow])
      hooks.validate(({ document }) => {
        if (document.includes("Unapproved"))
          throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "Ask marketing first.")
      })
    await client.publish(await client.create(titled("Before")))
    const { id, revision } = await client.create(titled("Unapproved"))
    const refused = { status: 400, data: { message: "Ask marketing first." } }

    expect(await client.post(`/${id}/publish`, { revision })).toMatchObject(refused)
    expect(
      await client.post(`/${id}/schedule`, { revision, publish_at: new Date(Date.now() + 3_600_000) }),
    ).toMatchObject(refused)
    expect(await client.liveTitle()).toBe("Before")
  })

  it("takes a publish back when a workflow around it fails", async () => {
    await client.publish(await client.create(titled("Before")))
    const design = await client.create(titled("After"))
    const fail = createStep("fail", () => Promise.reject(new Error("A later step failed")))
    const workflow = createWorkflow("publish-then-fail", function () {
      publishDesignWorkflow.runAsStep({ input: { id: design.id, revision: 1 } })
      fail()
    })

    await expect(workflow(client.getContainer()).run()).rejects.toMatchObject({ message: "A later step failed" })
    expect(await client.liveTitle()).toBe("Before")
    expect(await client.versions(design)).toEqual([])
  })
}
