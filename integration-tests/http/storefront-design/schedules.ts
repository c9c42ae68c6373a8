import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import publishScheduledDesigns from "../../../src/jobs/publish-scheduled-designs"
import { titled } from "./client"

export function scheduleSuite(client) {
  const schedule = ({ id, revision }, publish_at = "2100-01-01T09:00:00+01:00") =>
    client.post(`/${id}/schedule`, { revision, publish_at })
  const runJob = () => publishScheduledDesigns(client.getContainer())
  const letTimePass = () =>
    client
      .getContainer()
      .resolve(ContainerRegistrationKeys.PG_CONNECTION)
      .raw("update storefront_design_schedule set publish_at = publish_at - interval '200 years'")

  it("publishes the draft as it was scheduled, when it is due, once", async () => {
    const design = await client.create(titled("Scheduled"))
    await schedule(design)
    const edited = await client.save(design, titled("Edited later", { variant: "unfinished" }))
    expect(edited.schedule).toMatchObject({ publish_at: "2100-01-01T08:00:00.000Z", matches_draft: false })
    await runJob()
    expect((await client.live()).data.version).toBeNull()

    const heard = jest.fn()
    client.getContainer().resolve(Modules.EVENT_BUS).subscribe("storefront_design.published", heard)
    await letTimePass()
    await Promise.all([runJob(), runJob(), runJob()])
    expect(await client.liveTitle()).toBe("Scheduled")
    expect(await client.versions(design)).toMatchObject([{ author: { name: "admin@example.com" } }])
    expect((await client.get(`/${design.id}`)).data.storefront_design).toMatchObject({
      schedule: null,
      document: edited.document,
    })
    expect(heard.mock.calls.map(([event]) => event.data.id)).toEqual([design.id])

    await client.publish(await client.create(titled("Next")))
    await runJob()
    expect(await client.liveTitle()).toBe("Next")
  })

  it("ends with the latest of several that fell due while the server was off", async () => {
    const [late, early] = [await client.create(titled("Late")), await client.create(titled("Early"))]
    await schedule(late, "2100-01-01T00:00:00Z")
    await schedule(late, "2100-03-01T00:00:00Z")
    await schedule(early, "2100-02-01T00:00:00Z")
    await letTimePass()
    await runJob()
    expect(await client.liveTitle()).toBe("Late")
  })

  it("publishes nothing that was cancelled or deleted", async () => {
    const [cancelled, deleted] = [await client.create(titled("Cancelled")), await client.create(titled("Deleted"))]
    for (const design of [cancelled, deleted]) expect((await schedule(design)).status).toBe(200)
    expect((await client.delete(`/${cancelled.id}/schedule`)).data.storefront_design.schedule).toBeNull()
    await client.delete(`/${deleted.id}`)
    await letTimePass()
    await runJob()
    expect((await client.live()).data.version).toBeNull()
  })

  it("refuses a time that has passed, and an unfinished draft", async () => {
    expect((await schedule(await client.create(titled("Fine")), "2020-01-01T00:00:00Z")).data.message).toContain(
      "That time has passed",
    )
    expect((await schedule(await client.create(titled("Bad", { variant: 1 })))).data.message).toContain(
      "Correct the design",
    )
  })
}
