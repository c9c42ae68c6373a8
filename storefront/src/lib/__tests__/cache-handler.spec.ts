// Jest loads an ES module only by a real import, which the compiler would turn into a require.
const importHandler = new Function('return import("../cache/handler.mjs")')

let CacheHandler, expire, INCOMPLETE, setBackendAway
beforeAll(async () => ({ default: CacheHandler, expire, INCOMPLETE, setBackendAway } = await importHandler()))

let now = 0
const pass = (ms: number) => (now += ms)
beforeAll(() => void jest.spyOn(performance, "now").mockImplementation(() => ++now))

const isKept = async (key: string) => Boolean(await new CacheHandler().get(key))

async function draw(key: string, tags: string[], meanwhile = () => {}, html = "") {
  const request = new CacheHandler()
  await request.get(key)
  meanwhile()
  await request.set(key, { html, headers: { "x-next-cache-tags": tags.join() } })
}

it("drops a page whose data changed while it was being drawn, and one with a part missing", async () => {
  await draw("raced", ["mug"], () => expire(["mug"]))
  await draw("other", ["vase"], () => expire(["mug"]))
  await draw("partial", [INCOMPLETE])
  expect([await isKept("raced"), await isKept("other"), await isKept("partial")]).toEqual([false, true, false])
})

it("heals a lost change by age, except while the backend is away", async () => {
  await draw("old", ["mug"])
  pass(121_000)
  setBackendAway(true)
  expect(await isKept("old")).toBe(true)
  setBackendAway(false)
  expect(await isKept("old")).toBe(false)
})

it("does not bring a changed page back when it forgets the change", async () => {
  await draw("changed", ["jug"])
  expire(["jug"])
  pass(121_000)
  expire([])
  setBackendAway(true)
  expect(await isKept("changed")).toBe(false)
  setBackendAway(false)
})

it("forgets the oldest pages when it is full", async () => {
  const html = "x".repeat(2 ** 20)
  for (let page = 0; page < 100; page++) await draw(`page ${page}`, [], undefined, html)
  expect([await isKept("page 0"), await isKept("page 99")]).toEqual([false, true])
})
