import { titled } from "./client"

export function previewSuite(client) {
  const issue = async ({ id }, body = {}) => (await client.post(`/${id}/preview`, body)).data.preview
  const view = (token) =>
    client.request("GET", "/store/storefront-design/preview", undefined, {
      ...client.store.headers,
      "x-design-preview-token": token,
    })

  it("shows the newest draft to whoever has the token, uncached", async () => {
    const design = await client.create(titled("One"), "Spring")
    const { token, url } = await issue(design, { editor_origin: "https://admin.example.com" })
    expect(url).toBe(`http://localhost:8000/?design_preview=${token}`)
    await client.save(design, titled("Two", { className: "bg-[#123456]" }))

    expect(await view(token)).toMatchObject({
      headers: { "cache-control": "no-store", "x-robots-tag": "noindex" },
      data: {
        design: titled("Two"),
        name: "Spring",
        css: expect.stringContaining("#123456"),
        editor_origins: ["https://admin.example.com"],
      },
    })
  })

  it("shows a version from the history", async () => {
    const design = await client.create(titled("Published"))
    await client.publish(design)
    await client.save(design, titled("Draft"))
    const [{ id: version_id }] = await client.versions(design)
    expect((await view((await issue(design, { version_id })).token)).data.design).toEqual(titled("Published"))
  })

  it("refuses a missing, altered, foreign or expired token", async () => {
    const [mine, other] = [await client.create(titled("Mine")), await client.create(titled("Other"))]
    const { token, expires_at } = await issue(mine)
    const altered = token
      .split(".")
      .with(1, (await issue(other)).token.split(".")[1])
      .join(".")
    const signIn = client.admin.headers.authorization.replace("Bearer ", "")
    for (const wrong of ["", altered, signIn]) expect((await view(wrong)).status).toBe(401)
    expect(
      (await client.request("GET", "/admin/users/me", undefined, { authorization: `Bearer ${token}` })).status,
    ).toBe(401)

    expect((await view(token)).status).toBe(200)
    const clock = jest.spyOn(Date, "now").mockReturnValue(Date.parse(expires_at) + 1000)
    const late = await view(token).finally(() => clock.mockRestore())
    expect(late).toMatchObject({ status: 401, data: { message: expect.stringContaining("Ask for a new one") } })
  })

  it("takes only an origin as the editor's origin", async () => {
    const { id } = await client.create(titled("One"))
    expect((await client.post(`/${id}/preview`, { editor_origin: "https://example.com; script-src *" })).status).toBe(
      400,
    )
  })
}
