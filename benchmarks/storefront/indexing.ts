import { startErpnextSimulator } from "../../integration-tests/simulators/erpnext/server"
import { openRig } from "../../integration-tests/support/rig"
import { Failure } from "../../scripts/lib/failure"
import { type Bench, expectAll, inNewBackend, sync } from "../erpnext/bench"
import { fillSite } from "../erpnext/catalogue"
import { judge } from "../support/measure"

const INDEXED =
  "select max(document_count)::int as count from search_postgres_index where name like 'catalogue_product%'"

/** From "Sync now" until the run has ended and nothing waits for the index. */
function timeImport(bench: Bench, items: number, isIndexed: boolean): Promise<number> {
  return inNewBackend(
    bench,
    (site) => fillSite(site, items),
    async (backend) => {
      if (!isIndexed) await backend.measure({ way: "stopIndexing", count: 0 })
      let began = 0
      expectAll(await sync(bench, backend, `indexed-${isIndexed}`, () => (began = Date.now())), "created", items)
      await backend.measure({ way: "indexing", count: 0 })
      const seconds = (Date.now() - began) / 1000
      const [{ count }] = (await bench.rig.sql(INDEXED)) as { count: number }[]
      if (count >= items !== isIndexed) throw new Failure(`The index has ${count} documents.`)
      return seconds
    },
  )
}

export async function measureIndexing(items: number): Promise<void> {
  const bench = { erpnext: await startErpnextSimulator(), rig: await openRig() }
  const [without, indexed] = [await timeImport(bench, items, false), await timeImport(bench, items, true)]
  judge(
    `import of ${items} items with indexing, ${indexed.toFixed(1)} s against ${without.toFixed(1)} s`,
    indexed / without,
    "at most",
    1.5,
  )
  await Promise.all([bench.erpnext.close(), bench.rig.close()])
}
