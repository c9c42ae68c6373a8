import { openRelease, type Upgraded } from "../open-release"
import { carryingOnSuite } from "./carrying-on"
import { failedListSuite } from "./failed-list"
import stored from "./shop.json"
import { waitingCatalogueSuite } from "./waiting-catalogue"
import { waitingSalesSuite } from "./waiting-sales"

const shop = {} as Upgraded

/** These lists come in no promised order. */
function sorted(answer: object) {
  const sortKeys = new Map([
    ["variants", "sku"],
    ["failures", "title"],
  ])
  return JSON.parse(JSON.stringify(answer), (name, value) => {
    const key = sortKeys.get(name)
    return key ? value.sort((one, other) => one[key].localeCompare(other[key])) : value
  })
}

beforeAll(async () => void Object.assign(shop, await openRelease(__dirname)))
afterAll(() => shop.close?.())

describe("a shop that release 1 left behind", () => {
  it.each(Object.entries(stored.answers))("still has %s", async (_, answers: [string, string, object][]) => {
    for (const [client, path, answer] of answers) {
      expect({ [path]: sorted(await shop[client](path)) }).toMatchObject({ [path]: sorted(answer) })
    }
  })
})

describe("once ERPNext answers again", () => {
  let sweeping: NodeJS.Timeout
  beforeAll(async () => {
    shop.letErpnextAnswer()
    // The poll and the nightly run stay off, because they would find again whatever the upgrade had lost.
    const sweep = () => Promise.all(["erpnext-sweep", "erpnext-sweep-sales"].map(shop.runJob))
    await sweep()
    sweeping = setInterval(sweep, 5000)
  })
  afterAll(() => clearInterval(sweeping))

  describe("the catalogue", () => waitingCatalogueSuite(shop))
  describe("sales", () => waitingSalesSuite(shop))
  describe("the failed list", () => failedListSuite(shop))
})

describe("afterwards", () => carryingOnSuite(shop))
