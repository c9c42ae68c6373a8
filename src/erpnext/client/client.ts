import { z } from "@medusajs/framework/zod"
import { ErpnextError, isErpnextError } from "./error"
import { createTransport, type Send, type TransportOptions } from "./transport"

export type Filter = [field: string, operator: string, value: unknown]
/** Passes when any row of a child table does. */
export type ChildFilter = [doctype: string, ...Filter]

export type ListQuery = {
  filters?: (Filter | ChildFilter)[]
  or_filters?: Filter[]
  order_by?: string
  /** Default: every row. */
  limit?: number
  /** For a child table: the parent's doctype. */
  parent?: string
  /** Default: the keys of the row's schema. */
  fields?: string[]
}

type Doc = Record<string, unknown>
type NamedRow = z.ZodObject & z.ZodType<{ name: string }>

const resource = (...parts: string[]): string => `/api/resource/${parts.map(encodeURIComponent).join("/")}`

const publicFile = (path: string): Parameters<Send>[0] => ({
  url: path.split("/").map(encodeURIComponent).join("/"),
  headers: { Authorization: false, Accept: "*/*", "Accept-Encoding": "identity" },
  repeatable: true,
})

const tagOf = (headers: Record<string, unknown>): string => String(headers.etag ?? headers["last-modified"] ?? "-")

const LARGEST_PDF_BYTES = 20_000_000
const isPdf = (bytes: Buffer): boolean => bytes.toString("latin1", 0, 5) === "%PDF-"

function parseRefusal(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString())
  } catch {
    return null
  }
}

const lists = new WeakMap<z.ZodObject, z.ZodType>()

/** Compiled, because zod's usual parser makes more garbage than all else in a run that changes nothing. */
function listOf<Row extends z.ZodObject>(row: Row): z.ZodArray<Row> {
  if (!lists.has(row)) lists.set(row, z.compile(z.array(row)))
  return lists.get(row) as z.ZodArray<Row>
}

/** Frappe's REST API. Every reply is checked against the caller's schema, and every failure is an ErpnextError. */
export class ErpnextClient {
  readonly url: string
  readonly #send: Send
  #allowanceLeft = 1

  constructor(options: TransportOptions) {
    this.url = options.url
    this.#send = createTransport(options, ({ config, headers }) => {
      if (!config.url?.startsWith("/api/")) return
      const limit = Number(headers["x-ratelimit-limit"])
      this.#allowanceLeft = limit > 0 ? Number(headers["x-ratelimit-remaining"]) / limit : 1
    })
  }

  /**
   * A hosted site has a daily allowance of request time, and stops for its staff too when that is used up. Work that
   * can wait leaves them half of it.
   */
  hasTimeToSpare(): boolean {
    return !(this.#allowanceLeft < 0.5)
  }

  /** Goes by POST, because a request line ends at 4,094 bytes. */
  list<Row extends z.ZodObject>(doctype: string, row: Row, query: ListQuery = {}): Promise<z.output<Row>[]> {
    const { limit = 0, fields = Object.keys(row.shape), ...rest } = query
    return this.read("frappe.client.get_list", { doctype, fields, limit_page_length: limit, ...rest }, listOf(row))
  }

  /** Pages by name, which neither skips nor repeats a row when others are added or removed meanwhile. */
  async *pages<Row extends NamedRow>(
    doctype: string,
    row: Row,
    { after, limit = 1000, filters = [], ...query }: Omit<ListQuery, "order_by"> & { after?: string | null } = {},
  ): AsyncGenerator<z.output<Row>[]> {
    for (let last = after; ;) {
      const rest: Filter[] = last ? [["name", ">", last]] : []
      const page = await this.list(doctype, row, {
        ...query,
        filters: [...filters, ...rest],
        order_by: "name asc",
        limit,
      })
      if (page.length) yield page
      if (page.length < limit) return
      last = page[page.length - 1].name
    }
  }

  count(doctype: string, filters: Filter[] = []): Promise<number> {
    return this.read("frappe.client.get_count", { doctype, filters }, z.number())
  }

  /** The whole document with its child tables, or null if there is none. */
  async get<Schema extends z.ZodType>(doctype: string, name: string, schema: Schema): Promise<z.output<Schema> | null> {
    try {
      return await this.read("frappe.client.get", { doctype, name }, schema)
    } catch (error) {
      if (isErpnextError(error, "DoesNotExistError")) return null
      throw error
    }
  }

  /** Sent once. After an error without a status, look for the document before inserting it again. */
  async insert<Schema extends z.ZodType>(doctype: string, doc: Doc, schema: Schema): Promise<z.output<Schema>> {
    const { data } = await this.#send({ method: "POST", url: resource(doctype), data: doc, repeatable: false })
    return unwrap(data, "data", schema, doctype)
  }

  /** Sent once, unless the caller says that it is repeatable. */
  async update<Schema extends z.ZodType>(
    doctype: string,
    name: string,
    changes: Doc,
    schema: Schema,
    { repeatable = false } = {},
  ): Promise<z.output<Schema>> {
    const { data } = await this.#send({ method: "PUT", url: resource(doctype, name), data: changes, repeatable })
    return unwrap(data, "data", schema, doctype)
  }

  /** Succeeds if the document is already gone. Sent once, because ERPNext gives a deleted draft's name to the next. */
  async remove(doctype: string, name: string): Promise<void> {
    try {
      await this.#send({ method: "DELETE", url: resource(doctype, name), repeatable: false })
    } catch (error) {
      if (!isErpnextError(error, "DoesNotExistError")) throw error
    }
  }

  /** Calls a method that changes nothing, and repeats it after a passing fault. */
  read<Schema extends z.ZodType>(method: string, args: Doc, schema: Schema): Promise<z.output<Schema>> {
    return this.call(method, args, schema, { repeatable: true })
  }

  /** Sent once, unless the caller says that it is repeatable. */
  async call<Schema extends z.ZodType>(
    method: string,
    args: Doc,
    schema: Schema,
    { repeatable = false } = {},
  ): Promise<z.output<Schema>> {
    const { data } = await this.#send({ method: "POST", url: `/api/method/${method}`, data: args, repeatable })
    return unwrap(data, "message", schema, typeof args.doctype === "string" ? args.doctype : method)
  }

  /** A doctype and its tables as the desk gets them: with custom fields and property setters. */
  async describe<Schema extends z.ZodType>(doctype: string, schema: Schema): Promise<z.output<Schema>> {
    const url = "/api/method/frappe.desk.form.load.getdoctype"
    const { data } = await this.#send({ url, params: { doctype }, repeatable: true })
    return unwrap(data, "docs", schema, doctype)
  }

  /** The site's time zone, and the time by its own clock. */
  async clock(): Promise<{ timeZone: string; now: Date }> {
    const { data, headers } = await this.#send({ url: "/api/method/frappe.client.get_time_zone", repeatable: true })
    const { time_zone } = unwrap(data, "message", z.object({ time_zone: z.string().min(1) }), "the time zone")
    return { timeZone: time_zone, now: new Date(Date.parse(String(headers.date)) || Date.now()) }
  }

  /** A public file, asked for without the API key, so that a private one can never be published by mistake. */
  async download(path: string, maxBytes: number): Promise<{ bytes: Buffer; tag: string }> {
    const request = { ...publicFile(path), responseType: "arraybuffer" as const, maxContentLength: maxBytes }
    const { data, headers } = await this.#send(request)
    return { bytes: data as Buffer, tag: tagOf(headers) }
  }

  /** The document as a PDF. Sent once, because printing keeps one of the site's workers busy for seconds. */
  async print(
    doctype: string,
    name: string,
    look: { format: string | null; language: string | null },
  ): Promise<Buffer> {
    const { data } = await this.#send({
      url: "/api/method/frappe.utils.print_format.download_pdf",
      params: { doctype, name, ...look },
      responseType: "arraybuffer",
      maxContentLength: LARGEST_PDF_BYTES,
      transformResponse: (bytes: Buffer) => (isPdf(bytes) ? bytes : parseRefusal(bytes)),
      repeatable: false,
    })
    if (Buffer.isBuffer(data)) return data
    throw new ErpnextError(`ERPNext's print of ${name} is not a PDF.`)
  }

  /** What the web server says of a public file. `tag` changes when the file does. */
  async describeFile(path: string): Promise<{ tag: string; modified: Date | null }> {
    const { headers } = await this.#send({ ...publicFile(path), method: "HEAD" })
    const modified = Date.parse(String(headers["last-modified"]))
    return { tag: tagOf(headers), modified: modified ? new Date(modified) : null }
  }
}

/** The document's page in ERPNext's desk. */
export function deskUrl(siteUrl: string, doctype: string, name?: string | null): string {
  const list = `${siteUrl}/app/${doctype.toLowerCase().replaceAll(" ", "-")}`
  return name ? `${list}/${encodeURIComponent(name)}` : list
}

function unwrap<Schema extends z.ZodType>(body: unknown, key: string, schema: Schema, about: string): z.output<Schema> {
  const isObject = typeof body === "object" && body !== null
  const result = schema.safeParse(isObject ? (body as Doc)[key] : undefined)
  if (isObject && result.success) return result.data
  const issue = isObject ? result.error?.issues[0] : undefined
  const detail = issue ? `${[key, ...issue.path].join(".")}: ${issue.message}` : "it is not JSON"
  throw new ErpnextError(`ERPNext's reply about ${about} was not understood (${detail}).`, {
    transient: true,
    advice: "Check that ERPNEXT_URL is the site itself, not a sign-in page in front of it.",
  })
}
