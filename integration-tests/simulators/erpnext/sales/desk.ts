type Env = { ERPNEXT_URL: string; ERPNEXT_API_KEY: string; ERPNEXT_API_SECRET: string }

const ORDER = "erpnext.selling.doctype.sales_order.sales_order"

/** What staff do in ERPNext. It uses only the REST API, so it drives a real site in the same way. */
export function openDesk(env: Env) {
  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`${env.ERPNEXT_URL}/api/${path}`, {
      method,
      headers: {
        authorization: `token ${env.ERPNEXT_API_KEY}:${env.ERPNEXT_API_SECRET}`,
        "content-type": "application/json",
        accept: "application/json",
      },
      body: body && JSON.stringify(body),
    })
    const { data, message, exception, _server_messages } = await response.json()
    if (!response.ok) throw new Error(`${method} ${path}: ${_server_messages ?? exception}`)
    return data ?? message
  }
  const resource = (...parts: string[]) => `resource/${parts.map(encodeURIComponent).join("/")}`
  const call = (method: string, args: object) => send("POST", `method/${method}`, args)
  const get = (doctype: string, name: string) => send("GET", resource(doctype, name))
  const insert = (doctype: string, doc: object) => send("POST", resource(doctype), doc)
  const update = (doctype: string, name: string, changes: object) => send("PUT", resource(doctype, name), changes)
  const submit = async (doctype: string, doc: object) =>
    update(doctype, (await insert(doctype, doc)).name, { docstatus: 1 })

  /** Keeps, for each item code, that many units of the rows. Without `units` it keeps everything. */
  function only(doc, units?: Record<string, number>) {
    const left = { ...units }
    const items = doc.items.map((row) => {
      const qty = units ? Math.min(row.qty, left[row.item_code] ?? 0) : row.qty
      left[row.item_code] = (left[row.item_code] ?? 0) - qty
      return { ...row, qty }
    })
    return { ...doc, items: items.filter(({ qty }) => qty), payment_schedule: [] }
  }

  return {
    ...{ call, get, insert, update, submit },
    remove: (doctype: string, name: string) => send("DELETE", resource(doctype, name)),
    cancel: (doctype: string, name: string) => update(doctype, name, { docstatus: 2 }),
    /** Whole documents, oldest first. */
    async find(doctype: string, filters: object) {
      const rows = await call("frappe.client.get_list", {
        doctype,
        filters,
        order_by: `\`tab${doctype}\`.creation asc`,
        limit_page_length: 0,
      })
      return Promise.all(rows.map(({ name }) => get(doctype, name)))
    },
    /** Like the desk's Amend, it copies no_copy fields too. */
    async amend(doctype: string, name: string, changes = {}) {
      const { name: _, creation: __, status: ___, ...doc } = await update(doctype, name, { docstatus: 2 })
      const fresh = (rows = []) =>
        rows.map((row: object) => ({ ...row, name: undefined, parent: undefined, docstatus: 0 }))
      const tables = { items: fresh(doc.items), taxes: fresh(doc.taxes), payment_schedule: [] }
      return submit(doctype, { ...doc, ...tables, docstatus: 0, amended_from: name, ...changes })
    },
    receive: (item_code: string, qty: number, t_warehouse = "Stores - ET", row = {}, entry = {}) =>
      submit("Stock Entry", {
        ...{ stock_entry_type: "Material Receipt", company: "Example Trading", ...entry },
        items: [{ item_code, qty, t_warehouse, basic_rate: 2, use_serial_batch_fields: 1, ...row }],
      }),
    setStatus: (name: string, status: "Closed" | "On Hold" | "Draft") =>
      call(`${ORDER}.update_status`, { name, status }),
    /** The document, made with these values if it is not there. */
    ensure: (doctype: string, name: string, values: object) => get(doctype, name).catch(() => insert(doctype, values)),
    upload: (file_name: string, bytes: Buffer, more = {}) =>
      insert("File", { file_name, content: bytes.toString("base64"), decode: 1, is_private: 0, ...more }),
    async addQuotationWorkflow(ready: string) {
      for (const workflow_state_name of ["Draft", ready]) await insert("Workflow State", { workflow_state_name })
      const [allowed, action] = ["Sales User", "Review"]
      await insert("Workflow", {
        ...{
          workflow_name: "Quotes",
          document_type: "Quotation",
          is_active: 1,
          workflow_state_field: "workflow_state",
        },
        states: ["Draft", ready, "Approved"].map((state) => ({
          state,
          doc_status: state === "Approved" ? "1" : "0",
          allow_edit: allowed,
        })),
        transitions: [
          { state: "Draft", action, next_state: ready, allowed },
          { state: ready, action: "Reject", next_state: "Draft", allowed },
          { state: ready, action: "Approve", next_state: "Approved", allowed },
        ],
      })
    },
    async deliver(source_name: string, units?: Record<string, number>, fields = {}) {
      return submit("Delivery Note", {
        ...only(await call(`${ORDER}.make_delivery_note`, { source_name }), units),
        ...fields,
      })
    },
    async invoice(source_name: string, units?: Record<string, number>, fields = {}) {
      return submit("Sales Invoice", {
        ...only(await call(`${ORDER}.make_sales_invoice`, { source_name }), units),
        ...fields,
      })
    },
    async creditNote(source_name: string) {
      const method = "erpnext.accounts.doctype.sales_invoice.sales_invoice.make_sales_return"
      return submit("Sales Invoice", { ...(await call(method, { source_name })), advances: [] })
    },
    async takeBack(source_name: string) {
      return submit(
        "Delivery Note",
        await call("erpnext.stock.doctype.delivery_note.delivery_note.make_sales_return", { source_name }),
      )
    },
    async pay({ doctype, name }: { doctype: string; name: string }, party_amount?: number) {
      const method = "erpnext.accounts.doctype.payment_entry.payment_entry.get_payment_entry"
      const entry = await call(method, { dt: doctype, dn: name, party_amount })
      return submit("Payment Entry", { ...entry, reference_no: "Bank statement" })
    },
  }
}
