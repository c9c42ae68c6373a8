import { type ErpnextSimulator, startErpnextSimulator } from "../../../integration-tests/simulators/erpnext/server"
import sales from "./recordings/sales.json"
import sideEffects from "./recordings/side-effects.json"
import { replay } from "./replay"

// Recorded from a new ERPNext 15.71 site with a German company, and trimmed to the fields that the connector depends on.

let erp: ErpnextSimulator
beforeAll(async () => {
  erp = await startErpnextSimulator()
  erp.site.clockOffsetMs = Date.parse("2026-12-24T12:00:00Z") - Date.now()
})
afterAll(() => erp.close())

describe("the simulator sells as ERPNext did, in this order", () => replay(() => erp, sales))
describe("the simulator's saves have ERPNext's side effects, in this order", () => replay(() => erp, sideEffects))
