import type { ErpnextSimulator } from "../../../integration-tests/simulators/erpnext/server"

const keyOf = (row) => `${row.parent ?? row.name} ${row.idx} ${row.price_list_rate} ${row.warehouse} ${row.item_code}`
const sorted = (rows) => (Array.isArray(rows) ? rows.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)) : rows)
const inOrder = (answer) => Object.fromEntries(Object.entries(answer).map(([key, value]) => [key, sorted(value)]))

/** With `saves`, a request sends the unsaved document of the reply before it, with the changes in `body`. */
export function replay(simulator: () => ErpnextSimulator, exchanges) {
  let previous
  it.each(exchanges)("$case", async ({ method, path, query, body, saves, auth, status, reply }) => {
    const { url, env } = simulator()
    const token = auth === "invalid token" ? "wrong:wrong" : `${env.ERPNEXT_API_KEY}:${env.ERPNEXT_API_SECRET}`
    const items = saves && body.items && body.items.map((row, index) => ({ ...previous.message.items[index], ...row }))
    const sent = saves ? { ...previous.message, ...body, ...(items && { items }) } : body
    const response = await fetch(`${url}${path}?${new URLSearchParams(query)}`, {
      method,
      headers: auth === "none" ? {} : { Authorization: `token ${token}` },
      body: typeof sent === "object" ? JSON.stringify(sent) : sent,
    })
    previous = await response.json()
    expect({ status: response.status, ...inOrder(previous) }).toMatchObject({ status, ...inOrder(reply) })
  })
}
