import { DraftSaver } from "../state/draft-saver"

const titled = (title) => ({ layout: [], pages: { Home: [{ Hero: { config: { title } } }] } })

/** Holds one draft and refuses a stale revision, as the routes do. */
function setUp() {
  const server = {
    stored: { revision: 1, document: titled("Start") },
    fault: undefined,
    saves: 0,
    put(document = server.stored.document) {
      return (server.stored = JSON.parse(JSON.stringify({ revision: server.stored.revision + 1, document })))
    },
    async save(revision, document) {
      server.saves++
      if (server.fault === "offline") throw new TypeError("Failed to fetch")
      if (revision !== server.stored.revision) throw { status: 409 }
      const stored = server.put(document)
      if (server.fault === "lost reply") throw new TypeError("Failed to fetch")
      return stored
    },
    load: async () => server.stored,
  }
  return { server, saver: new DraftSaver(server.stored, server) }
}

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

describe("autosave", () => {
  it("saves a burst of edits once, ending with the last", async () => {
    const { server, saver } = setUp()
    for (const title of ["a", "ab", "abc"]) saver.change(titled(title))
    expect(saver.getStatus().state).toBe("saving")
    await jest.runAllTimersAsync()
    expect(server).toMatchObject({ saves: 1, stored: { document: titled("abc") } })
    expect(saver.getStatus().state).toBe("saved")
  })

  it("tries again by itself when the server comes back", async () => {
    const { server, saver } = setUp()
    server.fault = "offline"
    saver.change(titled("Mine"))
    expect(await saver.flush()).toBe(false)
    expect(saver.getStatus().state).toBe("failed")
    server.fault = undefined
    await jest.runAllTimersAsync()
    expect(server.stored.document).toEqual(titled("Mine"))
  })

  it("takes neither its own lost reply nor a rename for a conflict", async () => {
    const { server, saver } = setUp()
    const original = saver.getStatus().stored.document
    server.fault = "lost reply"
    saver.change(titled("Sent"))
    await saver.flush()
    server.fault = undefined
    server.put()
    saver.change(original)
    expect(await saver.flush()).toBe(true)
    expect(server.stored.document).toEqual(titled("Start"))
  })

  it("leaves somebody else's draft alone until the merchant chooses", async () => {
    const { server, saver } = setUp()
    const theirs = server.put(titled("Theirs"))
    saver.change(titled("Mine"))
    expect(await saver.flush()).toBe(false)
    saver.change(titled("Mine, longer"))
    await jest.runAllTimersAsync()
    expect(saver.getStatus()).toMatchObject({ state: "conflict", theirs })
    expect(server.stored).toBe(theirs)

    expect(await saver.overwrite(theirs)).toBe(true)
    expect(server.stored.document).toEqual(titled("Mine, longer"))
  })

  it("publishes only what is on screen", async () => {
    const { server, saver } = setUp()
    const published = []
    const publish = async (revision) => {
      if (revision !== server.stored.revision) throw { status: 409 }
      published.push(server.stored.document)
      return server.stored
    }
    saver.change(titled("Mine"))
    await saver.act(publish)
    server.put(titled("Theirs"))
    expect(await saver.act(publish)).toBeUndefined()
    expect(published).toEqual([titled("Mine")])
  })
})
